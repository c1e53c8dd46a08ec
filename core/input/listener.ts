import type { Size } from '../math/size.ts';
import type { PhysicsContactListener } from '../physics/contact.ts';
import type { Node } from '../scene/node.ts';
import type { NodeState } from '../scene/node-state.ts';
import type { AccelerationInput, EditEndInput, EditInput, KeyInput, MouseInput, WheelInput } from './input-event.ts';
import type { Touch } from './touch.ts';

export interface TouchListenerEvent {
  /** The node that the listener was added to, or null if it has a fixed priority. */
  readonly currentTarget: Node | null;
}

export interface ListenerEvent extends TouchListenerEvent {
  /** Keeps the event from the listeners that would hear it later. */
  stopPropagation(): void;
}

/** A plain object with a method for each kind of event that it wants. */
export interface Listener extends PhysicsContactListener {
  /** Return true to claim the touch, and so to hear the rest of it. The listener does its own hit test. */
  onTouchBegan?(touch: Touch, event: TouchListenerEvent): unknown;
  onTouchMoved?(touch: Touch, event: TouchListenerEvent): void;
  onTouchEnded?(touch: Touch, event: TouchListenerEvent): void;
  onTouchCancelled?(touch: Touch, event: TouchListenerEvent): void;
  /** A touch that this listener claims is offered to nobody after it. */
  readonly swallowTouches?: boolean;

  /** These hear, last and all at once, the touches that nobody swallowed. */
  onTouchesBegan?(touches: readonly Touch[], event: TouchListenerEvent): void;
  onTouchesMoved?(touches: readonly Touch[], event: TouchListenerEvent): void;
  onTouchesEnded?(touches: readonly Touch[], event: TouchListenerEvent): void;
  onTouchesCancelled?(touches: readonly Touch[], event: TouchListenerEvent): void;

  onKeyPressed?(key: string, event: KeyInput & ListenerEvent): void;
  /** The key is being held, and the keyboard repeats it. */
  onKeyRepeated?(key: string, event: KeyInput & ListenerEvent): void;
  onKeyReleased?(key: string, event: KeyInput & ListenerEvent): void;
  onTextInput?(text: string, event: ListenerEvent): void;
  /** @internal */
  onEdit?(input: EditInput | EditEndInput): void;

  onMouseDown?(event: Required<MouseInput> & ListenerEvent): void;
  onMouseUp?(event: Required<MouseInput> & ListenerEvent): void;
  onMouseMove?(event: Required<MouseInput> & ListenerEvent): void;
  onMouseScroll?(event: WheelInput & ListenerEvent): void;

  onAcceleration?(event: AccelerationInput & ListenerEvent): void;
  onResize?(visibleSize: Size, event: ListenerEvent): void;
  onBackground?(event: ListenerEvent): void;
  onForeground?(event: ListenerEvent): void;

  /** Handlers of custom events, by name. */
  readonly onCustom?: Readonly<Record<string, CustomHandler>>;
}

/** Written as a method so that a handler may state the type of its `data`. */
export type CustomHandler = { handle(data: unknown, event: ListenerEvent): void }['handle'];

/** A listener as added to one node, or at one priority. */
export interface Registration {
  readonly listener: Listener;
  readonly state: NodeState | null;
  /** 0 for a node's listener. */
  readonly priority: number;
  removed: boolean;
}

/** Where an error in the listener is said to be. */
export function placeOf({ state, priority }: Registration): string {
  return state?.path ?? `the listener at priority ${priority}`;
}
