import { boolean, finite, notNegative } from '../errors/checks.ts';
import { frozenPoint, type Point } from '../math/point.ts';
import { copySize, frozenSize, type Size } from '../math/size.ts';
import { Node } from '../scene/node.ts';
import { type NodeState, STATE } from '../scene/node-state.ts';
import { subtree } from '../scene/tree.ts';
import { Control, controlsOf } from './control.ts';
import type { WidgetHandler } from './handlers.ts';
import type { Shares } from './placement.ts';

/**
 * A node that can be pressed and can have the keyboard focus. It starts touch-enabled, with its anchor at the centre.
 * By itself it has no size and shows only its focus ring.
 */
export class Widget extends Node {
  /** Called when a touch that began on the widget ends on it, and for Enter or Space while it has the focus. */
  declare onclick: WidgetHandler<this> | null;
  declare onfocus: WidgetHandler<this> | null;
  declare onblur: WidgetHandler<this> | null;

  readonly #control: Control;

  constructor();
  /** @internal A kind of widget finds its control again as `this[STATE].content`. */
  constructor(Kind: new (state: NodeState) => Control);
  constructor(Kind: new (state: NodeState) => Control = Control) {
    super();
    const state = this[STATE];
    state.anchorX = state.anchorY = 0.5;
    state.touchEnabled = true;
    this.#control = new Kind(state);
    this.#control.refit();
    // A subclass may have them as methods.
    this.onclick ??= null;
    this.onfocus ??= null;
    this.onblur ??= null;
  }

  /** A disabled widget looks it, and neither it nor a widget below it can be pressed or focused. It still stops touches. */
  get enabled(): boolean {
    return this.#control.enabled;
  }
  set enabled(value: boolean) {
    this.#control.enabled = boolean('enabled', value);
    if (value) return;
    for (const control of controlsOf(subtree(this[STATE]))) control.letGo();
    this.#control.focus?.blurIfLost();
  }

  /** A finger or a key is holding it down. */
  get isPressed(): boolean {
    return this.#control.isPressed;
  }

  // The keyboard focus

  get focusable(): boolean {
    return this.#control.focusable;
  }
  set focusable(value: boolean) {
    this.#control.focusable = boolean('focusable', value);
    this.#control.focus?.blurIfLost();
  }

  get isFocused(): boolean {
    return this.#control.isFocused;
  }

  /** Does nothing unless the widget is running, shown, enabled and focusable. */
  focus(): void {
    this.#control.focus?.give(this.#control);
  }

  blur(): void {
    if (this.isFocused) this.#control.focus?.blur();
  }

  // Size and position. Setting one in points ends its following of a share.

  /** Until it is set, it follows what the widget shows. */
  override get contentSize(): Size {
    return super.contentSize;
  }
  override set contentSize(value: Size) {
    this.#control.placement.fixSize(copySize('contentSize', value));
    this.#control.refit();
  }

  override get x(): number {
    return super.x;
  }
  override set x(value: number) {
    super.x = value;
    this.#control.placement.stopFollowing('x');
  }

  override get y(): number {
    return super.y;
  }
  override set y(value: number) {
    super.y = value;
    this.#control.placement.stopFollowing('y');
  }

  /** `contentSize` as a share of the parent's, where 1 is all. A side that is set follows the parent, until set to null. */
  get sizeShare(): Size {
    const { placement } = this.#control;
    return frozenSize(placement.shareOf('width'), placement.shareOf('height'));
  }
  set sizeShare(value: Shares<'width' | 'height'>) {
    this.#control.placement.follow('sizeShare', value, ['width', 'height'], notNegative);
    this.#control.refit();
  }

  /** The same for `position`. */
  get positionShare(): Point {
    const { placement } = this.#control;
    return frozenPoint(placement.shareOf('x'), placement.shareOf('y'));
  }
  set positionShare(value: Shares<'x' | 'y'>) {
    this.#control.placement.follow('positionShare', value, ['x', 'y'], finite);
    this.#control.refit();
  }

  override cleanup(): void {
    super.cleanup();
    this[STATE].annex?.node.cleanup();
  }
}
