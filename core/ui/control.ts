import type { SceneCameras } from '../cameras/scene-cameras.ts';
import type { ListPainter } from '../draw/list-painter.ts';
import type { Finger } from '../input/finger.ts';
import { hitTest, isTouchable } from '../input/hit-test.ts';
import type { KeyInput, TouchType } from '../input/input-event.ts';
import type { Touch } from '../input/touch.ts';
import { Rect } from '../math/rect.ts';
import { frozenSize, type Size } from '../math/size.ts';
import type { Transform } from '../math/transform.ts';
import { cameraMaskOf } from '../scene/camera-mask.ts';
import { addFacet } from '../scene/lifecycle.ts';
import { type Content, DEFAULT_CAMERA, type NodeState, STATE } from '../scene/node-state.ts';
import type { Figure } from '../shapes/figure.ts';
import type { FieldSink } from '../state/fields.ts';
import { WIDGET_FIELDS } from './fields.ts';
import { Focus } from './focus.ts';
import { fire } from './handlers.ts';
import { Placement } from './placement.ts';
import { roundedBox, Sketch } from './sketch.ts';
import { THEME } from './theme.ts';
import type { Widget } from './widget.ts';

/** How a widget is to look. */
export type Mood = 'normal' | 'pressed' | 'disabled';

/**
 * A widget's state and behaviour, over which `Widget` is a face. Each kind of widget has a subclass, which overrides
 * the methods under "For each kind". They are here, and not on the node, so that a game's subclass cannot clash with them.
 */
export class Control implements Content {
  readonly state: NodeState;
  readonly placement: Placement;
  enabled = true;
  focusable = true;
  /** The focus of the world in which the widget runs. */
  focus: Focus | null = null;
  /** The id of the touch that holds the widget. Other fingers on it are ignored meanwhile. */
  heldBy: number | null = null;
  /** That touch would click if it ended now. */
  isHeldDown = false;
  /** The key that clicked it has not come up yet. */
  isKeyedDown = false;
  readonly #sketch = new Sketch();
  readonly #frontSketch = new Sketch();
  readonly #ring = new Sketch();

  constructor(state: NodeState) {
    this.state = state;
    this.placement = new Placement(state);
    state.content = this;
    addFacet(state, {
      enter: ({ world }) => {
        this.focus = world.service(Focus);
      },
      exit: () => {
        this.focus?.blurIfLost();
        this.focus = null;
      },
      fitToParent: () => this.refit(),
      touch: (type, finger) => this.#touch(type, finger),
    });
  }

  get widget(): Widget {
    return this.state.node as Widget;
  }

  /** Null if the parent is no widget. */
  get parent(): Control | null {
    const content = this.state.parent?.content;
    return content instanceof Control ? content : null;
  }

  get bounds(): Rect {
    return { x: 0, y: 0, width: this.state.width, height: this.state.height };
  }

  /** From its space to the screen's, through the first of the scene's cameras that sees it. Grids and perspective are left out. */
  get screenTransform(): Transform {
    return this.#cameras?.toScreen(this.state) ?? this.widget.worldTransform;
  }

  get isFocused(): boolean {
    return this.focus?.holder === this;
  }

  get isPressed(): boolean {
    return this.isHeldDown || this.isKeyedDown;
  }

  get mood(): Mood {
    if (!this.enabled) return 'disabled';
    return this.isPressed ? 'pressed' : 'normal';
  }

  /** It is running and shown, and neither it nor a widget above it is disabled. */
  get isUsable(): boolean {
    for (let above: NodeState | null = this.state; above; above = above.parent) {
      if (above.content instanceof Control && !above.content.enabled) return false;
    }
    return isTouchable(this.state);
  }

  get canTakeFocus(): boolean {
    // No key would reach a scene that is on its way out, and the focus may be the new scene's by now.
    const outgoing = this.widget.world?.director.passage?.outgoing;
    return this.focusable && this.isUsable && !outgoing?.contains(this.widget);
  }

  /** Whether Tab or an arrow may lead to it. The game may focus one that no camera sees, as its camera may be yet to come. */
  get isStop(): boolean {
    return this.canTakeFocus && (this.#cameras?.sees(this.state) ?? (cameraMaskOf(this.state) & DEFAULT_CAMERA) !== 0);
  }

  /** Call it whenever `naturalSize` may have changed. */
  refit(): void {
    this.placement.apply(this.naturalSize());
  }

  /** Not where a clip, a viewport or a lens keeps it from being seen. Other nodes in front of it do not count. */
  isUnder({ x, y }: Touch): boolean {
    const scene = this.widget.world?.director.runningScene;
    // As a bare point, which leaves the touch with the camera in which it began.
    return !!scene && hitTest(scene[STATE], { x, y }, this.state) !== null;
  }

  /** Ends the press of a touch, with no click. */
  letGo(): void {
    this.heldBy = null;
    this.isHeldDown = false;
  }

  /** A widget is painted afresh in every frame, so nothing that changes its look needs to say so. */
  paint(painter: ListPainter): void {
    const { state } = this;
    state.noteChangeBelow();
    this.#sketch.paint(painter, state, this.figures());
    this.paintParts(painter);
    this.#frontSketch.paint(painter, state, this.frontFigures());
    this.paintFrontParts(painter);
    if (!this.isFocused || !this.focus?.showsRing) return;
    const { rect, radius } = this.outline();
    const reach = THEME.focusRingGap + THEME.focusRingWidth;
    const ring = roundedBox(Rect.inset(rect, -reach), radius + reach, 0, THEME.focusRingWidth, THEME.focusRing);
    this.#ring.paint(painter, state, [ring]);
  }

  // For each kind

  describe(sink: FieldSink): void {
    sink.flag(WIDGET_FIELDS.enabled, this.enabled);
    sink.flag(WIDGET_FIELDS.focusable, this.focusable);
    sink.flag(WIDGET_FIELDS.isFocused, this.isFocused);
    sink.flag(WIDGET_FIELDS.isPressed, this.isPressed);
    this.placement.describe(sink);
  }

  /** The size until the game gives one. */
  naturalSize(): Size {
    return frozenSize(0, 0);
  }

  /** The shapes of the default look, from back to front. */
  figures(): Figure[] {
    return [];
  }

  /** Paints images and text, over the figures. */
  paintParts(_painter: ListPainter): void {}

  /** A second coat of each, for a widget in which an image may lie behind a shape of the default look. */
  frontFigures(): Figure[] {
    return [];
  }

  paintFrontParts(_painter: ListPainter): void {}

  /** What the focus ring goes around. */
  outline(): { rect: Rect; radius: number } {
    return { rect: this.bounds, radius: THEME.radius };
  }

  /** A touch has begun on it. That does not give it the focus, or a game's Space would click the last button tapped. */
  press(_touch: Touch): void {
    this.isHeldDown = true;
  }

  drag(touch: Touch): void {
    this.isHeldDown = this.isUnder(touch);
  }

  /** The touch has ended, and `letGo` has been called. A cancelled touch does not come here. */
  release(touch: Touch): void {
    if (this.isUnder(touch)) this.click();
  }

  /** The touch was cancelled, and `letGo` has been called. */
  cancel(): void {}

  click(): void {
    fire(this.widget, 'click');
  }

  /**
   * While it has the focus, it is offered each `keydown` before anyone else. If it returns true, the key does not move
   * the focus, and no listener hears it go down or come up.
   */
  takeKey({ key, repeat }: KeyInput): boolean {
    if ((key !== 'Enter' && key !== ' ') || this.focus?.isShortcut) return false;
    if (repeat) return true;
    this.isKeyedDown = true;
    this.click();
    return true;
  }

  /** The same for typed text. */
  takeText(text: string): boolean {
    return text === ' ';
  }

  /** The children that the arrow keys go round. */
  circle(): Control[] {
    return [];
  }

  /** It has gained or lost the focus. Called before `onfocus` or `onblur`. */
  focusChanged(): void {}

  /** A widget somewhere below it has gained the focus. */
  focusMovedBelow(_to: NodeState): void {}

  get #cameras(): SceneCameras | null | undefined {
    return this.widget.world?.director.runningScene?.[STATE].optics?.cameras;
  }

  #touch(type: TouchType, { touch, target, handlers }: Finger): void {
    if (target !== this.state) return;
    if (type === 'touchstart') {
      // The game's own handler has run, and may have brought on a cancel.
      if (this.heldBy !== null || !handlers.has(target) || !this.isUsable) return;
      this.heldBy = touch.id;
      this.press(touch);
    } else if (touch.id === this.heldBy && type === 'touchmove') {
      this.drag(touch);
    } else if (touch.id === this.heldBy) {
      this.letGo();
      if (type === 'touchcancel') this.cancel();
      else if (this.isUsable) this.release(touch);
    }
  }
}

/** The controls of the widgets among these nodes. */
export function controlsOf(states: readonly NodeState[]): Control[] {
  return states.map(({ content }) => content).filter((content) => content instanceof Control);
}
