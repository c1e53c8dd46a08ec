import type { FocusKeeper } from '../input/event-dispatcher.ts';
import { type InputEvent, type KeyInput, keyIdOf } from '../input/input-event.ts';
import type { ListenerEvent } from '../input/listener.ts';
import type { Touch } from '../input/touch.ts';
import { STATE } from '../scene/node-state.ts';
import { isWithin, subtree } from '../scene/tree.ts';
import type { World } from '../world/world.ts';
import type { Control } from './control.ts';
import { afterArrow, afterTab } from './focus-order.ts';
import { fire } from './handlers.ts';

/** With one of these down, a key is a shortcut of the game's or the browser's. */
const SHORTCUT_KEYS = ['Control', 'Alt', 'Meta'];

/** The keyboard focus of one world, which at most one widget has. It listens before all others do. */
export class Focus implements FocusKeeper {
  holder: Control | null = null;
  /** False from a touch until the next key, because the ring is of no use to a finger. */
  showsRing = true;
  readonly #world: World;
  /** Of each key that is down, whether it was kept from the listeners. */
  readonly #isTaken = new Map<string, boolean>();

  constructor(world: World) {
    this.#world = world;
    world.events.focus = this;
    world.events.addListener(
      {
        onTouchBegan: (touch) => this.#touch(touch),
        onKeyPressed: (_, event) => this.#press(event),
        onKeyRepeated: (_, event) => this.#press(event),
        onKeyReleased: (_, event) => this.#release(event),
        onTextInput: (text, event) => this.holder?.takeText(text) && event.stopPropagation(),
      },
      -Number.MAX_VALUE,
    );
  }

  get isShortcut(): boolean {
    return SHORTCUT_KEYS.some((key) => this.#world.events.isKeyDown(key));
  }

  give(control: Control): void {
    if (control === this.holder || !control.canTakeFocus) return;
    this.blur();
    // An `onblur` has run. If it gave the focus to some widget, its word was the later.
    if (this.holder || !control.canTakeFocus) return;
    this.holder = control;
    control.focusChanged();
    for (let above = control.state.parent; above; above = above.parent) {
      (above.content as Partial<Control> | null)?.focusMovedBelow?.(control.state);
    }
    fire(control.widget, 'focus');
  }

  blur(): void {
    const { holder } = this;
    if (!holder) return;
    this.holder = null;
    holder.isKeyedDown = false;
    holder.focusChanged();
    fire(holder.widget, 'blur');
  }

  blurIfLost(): void {
    if (!this.holder?.canTakeFocus) this.blur();
  }

  keepsTab(waiting: readonly InputEvent[]): boolean {
    const stops = this.#stops();
    let { holder } = this;
    let isShifted = this.#world.events.isKeyDown('Shift');
    for (const input of waiting) {
      if (input.type !== 'keydown' && input.type !== 'keyup') continue;
      if (input.key === 'Shift') isShifted = input.type === 'keydown';
      else if (input.key === 'Tab' && input.type === 'keydown') holder = afterTab(stops, holder, isShifted);
    }
    return holder !== null;
  }

  /** The widgets that a key may lead to, and the one that it leads from, in the order of the tree. */
  #stops(): Control[] {
    const scene = this.#world.director.runningScene;
    const contents = scene ? subtree(scene[STATE]).map(({ content }) => content as Partial<Control> | null) : [];
    return contents.filter(
      (content): content is Control => content !== null && (content.isStop || content === this.holder),
    );
  }

  #touch(touch: Touch): void {
    this.showsRing = false;
    const hit = this.#world.events.touches.fingers.get(touch.id)?.hit;
    if (!(hit && this.holder && isWithin(hit, this.holder.state))) this.blur();
  }

  #press(event: KeyInput & ListenerEvent): void {
    const { key, repeat } = event;
    const id = keyIdOf(event);
    // A key that the game heard go down stays the game's, though a widget has got the focus since.
    if (repeat && this.#isTaken.get(id) === false) return;
    if (key !== 'Shift' && !this.isShortcut) this.showsRing = true;
    const isTaken = this.holder?.takeKey(event) || this.#move(key) || (!!repeat && this.#isTaken.has(id));
    this.#isTaken.set(id, isTaken);
    if (isTaken) event.stopPropagation();
  }

  #release(event: KeyInput & ListenerEvent): void {
    const wasTaken = this.#isTaken.get(keyIdOf(event));
    this.#isTaken.delete(keyIdOf(event));
    if (!wasTaken) return;
    if (this.holder) this.holder.isKeyedDown = false;
    event.stopPropagation();
  }

  /** Returns whether the key was one that moves the focus. */
  #move(key: string): boolean {
    const { holder } = this;
    if (this.isShortcut) return false;
    if (key === 'Tab') {
      const next = afterTab(this.#stops(), holder, this.#world.events.isKeyDown('Shift'));
      if (next) this.give(next);
      else this.blur();
      return (next ?? holder) !== null;
    }
    if (!holder || !key.startsWith('Arrow')) return false;
    const next = afterArrow(this.#stops(), holder, key);
    if (next) this.give(next);
    return true;
  }
}
