import type { ListPainter } from '../draw/list-painter.ts';
import { Pen } from '../draw/pen.ts';
import type { Point } from '../math/point.ts';
import { Rect } from '../math/rect.ts';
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

  /** Paints the scene moved `by` so much, and only inside `frame`. */
  paintMoved(by: Point, frame: Rect): void {
    const { painter } = this;
    const { pen } = painter;
    // An outermost pen of its own, or a map's parallax would take the move for a scroll.
    const outermost = Object.assign(new Pen(Rect.translate(this.view, by)), { tx: by.x, ty: by.y });
    painter.clip(frame, () => {
      painter.pen = Object.assign(outermost.placedBy(outermost), { bounds: pen.bounds });
      this.paint();
      painter.pen = pen;
    });
  }
}
