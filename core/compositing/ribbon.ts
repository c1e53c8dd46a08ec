import { PLAIN } from '../draw/command-buffer.ts';
import { BLEND_MODES } from '../draw/draw-list.ts';
import type { ListPainter } from '../draw/list-painter.ts';
import { faded, OPAQUE_WHITE } from '../draw/packed-color.ts';
import { penPlacedBy } from '../draw/pen.ts';
import type { Texture } from '../draw/texture.ts';
import { Triangles } from '../draw/triangles.ts';
import type { Content, NodeState } from '../scene/node-state.ts';
import type { PoseBlender } from '../scene/pose.ts';
import { Path } from '../shapes/path.ts';
import { PixelGauge } from '../shapes/pixel-gauge.ts';
import { joinRibs, RIB_SIZE } from '../shapes/stroke.ts';
import { FIELDS, type FieldSink } from '../state/fields.ts';
import { blendedX, blendedY, shortfallOf } from './blended-position.ts';
import { COMPOSITING_FIELDS } from './fields.ts';
import type { Trail } from './trail.ts';

/** What a MotionStreak shows: a strip from its trail's oldest point to where the node is drawn. */
export class Ribbon implements Content {
  readonly material = { ...PLAIN };
  texture: Texture | null = null;
  stroke = 0;
  readonly #trail: Trail;
  readonly #gauge = new PixelGauge();
  readonly #mesh = new Triangles();
  readonly #path = new Path();
  /** For each point of the path. */
  readonly #strengths: number[] = [];

  constructor(trail: Trail) {
    this.#trail = trail;
  }

  paint({ writer, pen, outputScale, tree }: ListPainter, state: NodeState): void {
    // The trail fades without a word to the painter.
    state.noteChangeBelow();
    const inParent = penPlacedBy(pen, pen.parent ?? pen);
    this.#gauge.measure(inParent, outputScale);
    this.#trace(state, tree.blender);
    if (this.#path.count < 2 || this.stroke === 0 || !this.#gauge.isUsable) return;
    this.#mesh.clear();
    this.#addRibs();
    this.material.texture = this.texture?.entry ?? null;
    this.#mesh.put(writer, inParent, this.material);
  }

  describe(sink: FieldSink): void {
    const trail = this.#trail;
    sink.text(FIELDS.blendMode, BLEND_MODES[this.material.blend]);
    sink.text(FIELDS.texture, this.texture?.name ?? '');
    sink.number(COMPOSITING_FIELDS.fadeTime, trail.fadeTime);
    sink.number(COMPOSITING_FIELDS.minSegment, trail.minSegment);
    sink.number(COMPOSITING_FIELDS.stroke, this.stroke);
    sink.number(COMPOSITING_FIELDS.trailPoints, trail.points.length);
    sink.text(COMPOSITING_FIELDS.trail, trail.digest);
  }

  #trace(state: NodeState, blender: PoseBlender): void {
    const trail = this.#trail;
    const isOnItsWay = shortfallOf(state, blender) > 0;
    this.#path.clear();
    for (const point of trail.points) {
      // Between ticks, the node has yet to reach the newest point.
      const isAhead = isOnItsWay && point.laid === trail.ticks && point.x === state.x && point.y === state.y;
      if (!isAhead) this.#addPoint(point.x, point.y, trail.strengthOf(point));
    }
    this.#addPoint(blendedX(state, blender), blendedY(state, blender), 1);
  }

  #addPoint(x: number, y: number, strength: number): void {
    // If the path leaves the point out as a repeat, the next one takes its place here too.
    this.#strengths[this.#path.count] = strength;
    this.#path.add(x, y);
  }

  /** Each rib lies across the mean of its two edges, and is never longer than the stroke, however sharp the bend. */
  #addRibs(): void {
    const path = this.#path;
    const last = path.count - 1;
    // Where the trail doubles back, left and right change places, so that the strip folds and does not twist.
    let side = 1;
    for (let point = 0; point <= last; point++) {
      const before = Math.max(point - 1, 0);
      const after = Math.min(point, last - 1);
      const fold = before < after && path.cosineAt(point) < -0.5 ? -1 : 1;
      const alongX = path.alongX(before) + fold * path.alongX(after);
      const alongY = path.alongY(before) + fold * path.alongY(after);
      const length = side * Math.sqrt(alongX * alongX + alongY * alongY);
      if (point === 0) this.#addRib(point, -alongY / length, alongX / length, -1);
      this.#addRib(point, -alongY / length, alongX / length, 0);
      if (point === last) this.#addRib(point, -alongY / length, alongX / length, side);
      side *= fold;
    }
  }

  /** With an `ahead` of 1 or -1, it is a transparent rib a pixel past that end of the strip, to smooth it. */
  #addRib(point: number, leftX: number, leftY: number, ahead: number): void {
    const mesh = this.#mesh;
    const path = this.#path;
    const past = 2 * ahead * this.#gauge.halfPixel(leftY, -leftX);
    const x = path.x(point) + leftY * past;
    const y = path.y(point) - leftX * past;
    const v = point / (path.count - 1);
    const radius = this.stroke / 2;
    const half = this.#gauge.halfPixel(leftX, leftY);
    const [rim, core] = [Math.max(radius, half) + half, Math.max(radius - half, 0)];
    const color = faded(OPAQUE_WHITE, ahead === 0 ? this.#strengths[point] * Math.min(radius / half, 1) : 0);
    const rib = mesh.vertexCount;
    mesh.addVertex(x + leftX * rim, y + leftY * rim, faded(color, 0), 0, v);
    mesh.addVertex(x + leftX * core, y + leftY * core, color, 0, v);
    mesh.addVertex(x - leftX * rim, y - leftY * rim, faded(color, 0), 1, v);
    mesh.addVertex(x - leftX * core, y - leftY * core, color, 1, v);
    if (rib > 0) joinRibs(mesh, rib - RIB_SIZE, rib);
  }
}
