import type { ListPainter } from '../draw/list-painter.ts';
import { alphaOf, unpackColor } from '../draw/packed-color.ts';
import type { Point } from '../math/point.ts';
import { Rect } from '../math/rect.ts';
import { Transform } from '../math/transform.ts';
import { carriedPen } from '../projection/carried-pen.ts';
import { paintOffscreen, type Shot } from '../projection/offscreen.ts';
import { STATE } from '../scene/node-state.ts';
import type { Scene } from '../scene/scene.ts';

/** What the view shows of one scene in one frame, and the ways in which a transition may paint that. */
export class SceneCard {
  readonly painter: ListPainter;
  readonly view: Rect;
  readonly #scene: Scene | null;

  /** With no scene, there is only the background. */
  constructor(painter: ListPainter, scene: Scene | null) {
    this.painter = painter;
    this.view = painter.writer.view;
    this.#scene = scene;
  }

  paint(): void {
    if (this.#scene) this.painter.tree.paintSubtree(this.#scene[STATE]);
  }

  /** Whether the card hides all that it is laid over. */
  get isOpaque(): boolean {
    return alphaOf(this.painter.writer.background) === 255;
  }

  /** The card as one picture, to be faded or turned as a whole. Null if there is nothing on it. */
  shoot(): Shot | null {
    const { painter, view } = this;
    const { background } = painter.writer;
    return paintOffscreen(painter, view, () => {
      // Blend modes need the background to act on. One that is see-through would count twice, as it lies behind too.
      if (this.isOpaque) painter.fillRect(view, unpackColor(background));
      this.paint();
    });
  }

  /** Paints the scene moved `by` so much, and only inside `frame`. */
  paintMoved(by: Point, frame: Rect): void {
    const { painter } = this;
    const { pen } = painter;
    const move = { ...Transform.IDENTITY, tx: by.x, ty: by.y };
    painter.clip(frame, () => {
      // The view moves along, or a map's parallax would take the move for a scroll.
      painter.pen = carriedPen(pen, move, pen.bounds, Rect.translate(this.view, by));
      this.paint();
      painter.pen = pen;
    });
  }
}
