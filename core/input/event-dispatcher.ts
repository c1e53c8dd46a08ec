import { finite, refuse, string } from '../errors/checks.ts';
import { blame } from '../errors/errors.ts';
import { frozenSize } from '../math/size.ts';
import { checkListener } from '../scene/node-listeners.ts';
import { asLogged, type InputEvent, type KeyInput, keyIdOf, type TouchInput } from './input-event.ts';
import { type Listener, type ListenerEvent, placeOf, type Registration } from './listener.ts';
import { ListenerOrder } from './listener-order.ts';
import { TouchRouter } from './touch-router.ts';

type Handler = ((event: ListenerEvent) => void) | undefined;
type Audience = (to: Registration) => boolean;

/** What the world and its host need of the keyboard focus, which only a game with widgets has. */
export interface FocusKeeper {
  /** Takes the focus from a widget that was removed, hidden or switched off. */
  blurIfLost(): void;
  blur(): void;
  /** Whether the last Tab among these inputs, which no step has had yet, will land on a widget. */
  keepsTab(waiting: readonly InputEvent[]): boolean;
}

/** `world.events`: listeners that belong to no node, custom events, and the state of the keyboard. */
export class EventDispatcher {
  /** @internal */
  readonly listeners = new ListenerOrder();
  /** @internal */
  readonly touches: TouchRouter;
  /** @internal */
  focus: FocusKeeper | null = null;
  readonly #clock: { readonly tick: number };
  /** The meaning of each, by `keyIdOf`. */
  readonly #keysDown = new Map<string, string>();

  /** @internal */
  constructor(clock: { readonly tick: number }) {
    this.#clock = clock;
    this.touches = new TouchRouter(this.listeners, clock);
  }

  /**
   * Lower priorities hear first. Those below 0 hear before any node's listener, and those above 0 after. The listener
   * stays through scene changes until it is removed. Adding it again changes its priority.
   */
  addListener(listener: Listener, priority = 1): void {
    checkListener(listener);
    if (finite('addListener: priority', priority) === 0) {
      refuse('addListener: priority', 'below or above 0, which is the place of the nodes', priority);
    }
    if (this.listeners.fixed.get(listener)?.priority === priority) return;
    this.removeListener(listener);
    if (this.listeners.fixed.has(listener)) return;
    this.listeners.fixed.set(listener, { listener, state: null, priority, removed: false });
  }

  removeListener(listener: Listener): void {
    const registration = this.listeners.fixed.get(listener);
    if (!registration) return;
    registration.removed = true;
    this.listeners.fixed.delete(listener);
    this.touches.cancelLost();
  }

  /** Calls every listener's `onCustom[name]` before it returns. */
  dispatchCustomEvent(name: string, data?: unknown): void {
    string('dispatchCustomEvent: name', name);
    this.#broadcast(({ onCustom }) =>
      onCustom && Object.hasOwn(onCustom, name) ? (event) => onCustom[name](data, event) : undefined,
    );
  }

  /** Takes a key's meaning (`a`, `ArrowLeft`) or its code (`KeyA`). */
  isKeyDown(keyOrCode: string): boolean {
    if (this.#keysDown.has(keyOrCode)) return true;
    for (const key of this.#keysDown.values()) if (key === keyOrCode) return true;
    return false;
  }

  /** @internal `audience` narrows who hears a key or the mouse. */
  dispatch(input: Exclude<InputEvent, TouchInput>, audience?: Audience): void {
    switch (input.type) {
      case 'keydown':
      case 'keyup':
        this.#dispatchKey(input, audience);
        break;
      case 'text':
        this.#broadcast((to) => to.onTextInput?.bind(to, input.text));
        break;
      case 'edit':
      case 'editend':
        this.#broadcast((to) => to.onEdit?.bind(to, input));
        break;
      case 'mousedown':
      case 'mouseup':
      case 'mousemove': {
        const method = MOUSE_METHODS[input.type];
        const button = input.button ?? 0;
        this.#broadcast((to) => to[method] && ((event) => to[method]?.(merged(input, { button, ...event }))), audience);
        break;
      }
      case 'wheel':
        this.#broadcast((to) => to.onMouseScroll && ((event) => to.onMouseScroll?.(merged(input, event))));
        break;
      case 'acceleration':
        this.#broadcast((to) => to.onAcceleration && ((event) => to.onAcceleration?.(merged(input, event))));
        break;
      case 'resize':
        this.#broadcast((to) => to.onResize?.bind(to, frozenSize(input.width, input.height)));
        break;
      case 'background':
        this.#broadcast((to) => to.onBackground?.bind(to));
        break;
      case 'foreground':
        this.#broadcast((to) => to.onForeground?.bind(to));
        break;
      case 'custom':
        // A copy, so that a game which changes its data cannot change a log that is replayed twice.
        this.dispatchCustomEvent(input.name, asLogged(input.data));
        break;
    }
  }

  #dispatchKey(input: KeyInput, audience?: Audience): void {
    const { key } = input;
    const isDown = input.type === 'keydown';
    if (isDown) this.#keysDown.set(keyIdOf(input), key);
    else this.#keysDown.delete(keyIdOf(input));
    const pressed = input.repeat ? 'onKeyRepeated' : 'onKeyPressed';
    const method = isDown ? pressed : 'onKeyReleased';
    this.#broadcast((to) => to[method] && ((event) => to[method]?.(key, merged(input, event))), audience);
  }

  #broadcast(handlerOf: (listener: Listener) => Handler, audience?: Audience): void {
    let stopped = false;
    const stopPropagation = (): void => {
      stopped = true;
    };
    for (const to of this.listeners.select(handlerOf)) {
      if (stopped) return;
      if (to.removed || to.state?.isRunning === false || audience?.(to) === false) continue;
      try {
        handlerOf(to.listener)?.({ currentTarget: to.state?.node ?? null, stopPropagation });
      } catch (error) {
        throw blame(error, this.#clock.tick, placeOf(to));
      }
    }
  }
}

/** So that a host can leave alone what the game has no use for. */
export function isHeard({ listeners }: EventDispatcher, method: keyof Listener): boolean {
  return listeners.select((listener) => listener[method]).length > 0;
}

const MOUSE_METHODS = { mousedown: 'onMouseDown', mouseup: 'onMouseUp', mousemove: 'onMouseMove' } as const;

/** `{ ...input, ...event }` would get a hidden class of its own from V8 each time, at fifteen times the cost. */
function merged<Input extends object, Event>(input: Input, event: Event): Input & Event {
  return Object.assign({}, input, event);
}
