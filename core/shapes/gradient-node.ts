import { PLAIN } from '../draw/command-buffer.ts';
import { BLEND_MODES, type BlendMode } from '../draw/draw-list.ts';
import type { ListPainter } from '../draw/list-painter.ts';
import { blendIndex } from '../draw/modes.ts';
import { penPlacedBy, sees } from '../draw/pen.ts';
import { Triangles } from '../draw/triangles.ts';
import { boolean, fraction, refuse } from '../errors/checks.ts';
import { Color, type ColorWithAlpha, checkColor, copyColor } from '../math/color.ts';
import { copyPoint, frozenPoint, Point } from '../math/point.ts';
import { Rect } from '../math/rect.ts';
import { hypot } from '../math/scalar.ts';
import type { Size } from '../math/size.ts';
import { Transform } from '../math/transform.ts';
import { Layer } from '../scene/layer.ts';
import { type Content, type NodeState, STATE } from '../scene/node-state.ts';
import { FIELDS, type FieldSink } from '../state/fields.ts';
import { SHAPE_FIELDS } from './fields.ts';
import { buildGradient, type ColorStop } from './gradient-mesh.ts';

export type { ColorStop };

const DOWNWARDS = /* @__PURE__ */ frozenPoint(0, -1);

class Gradient implements Content {
  readonly material = { ...PLAIN };
  stops: readonly ColorStop[] = [];
  stopsAsText = '';
  vector = DOWNWARDS;
  isCompressed = true;
  isStale = true;
  readonly #mesh = new Triangles();

  paint(painter: ListPainter, state: NodeState): void {
    const { pen, outputScale: scale } = painter;
    const rect = { x: 0, y: 0, width: state.width, height: state.height };
    const area = Math.abs(pen.a * pen.d - pen.b * pen.c);
    if (area * rect.width * rect.height === 0 || !sees(pen, rect)) return;
    state.noteChangeBelow();
    if (this.isStale) buildGradient(this.#mesh, this.stops, this.#slope());
    this.isStale = false;

    if (pen.b === 0 && pen.c === 0) {
      this.#stretchOver(painter, rect);
      return;
    }
    // A slanted clip has smooth edges and a mesh has not, so the mesh reaches a pixel further than the clip shows.
    const spilt = Rect.inset(rect, -hypot(pen.c, pen.d) / (area * scale), -hypot(pen.a, pen.b) / (area * scale));
    painter.clip(rect, () => this.#stretchOver(painter, spilt));
  }

  describe(sink: FieldSink): void {
    sink.text(FIELDS.blendMode, BLEND_MODES[this.material.blend]);
    sink.text(SHAPE_FIELDS.colorStops, this.stopsAsText);
    sink.number(SHAPE_FIELDS.vectorX, this.vector.x);
    sink.number(SHAPE_FIELDS.vectorY, this.vector.y);
    sink.flag(SHAPE_FIELDS.compressedInterpolation, this.isCompressed);
  }

  /** As in Cocos2d, the gradient runs from corner to corner if compressed, and otherwise a diagonal's length. */
  #slope(): Point {
    const along = Point.normalize(this.vector);
    return Point.scale(along, 1 / (this.isCompressed ? Math.abs(along.x) + Math.abs(along.y) : Math.SQRT2));
  }

  #stretchOver({ pen, writer }: ListPainter, { x, y, width, height }: Rect): void {
    const stretched = penPlacedBy(pen, Transform.multiply(pen, { a: width, b: 0, c: 0, d: height, tx: x, ty: y }));
    this.#mesh.put(writer, stretched, this.material);
  }
}

/** A rectangle filled with a linear gradient: Cocos2d's LayerGradient. With no size, it fills the world. */
export class GradientNode extends Layer {
  readonly #gradient = new Gradient();

  constructor(startColor?: ColorWithAlpha, endColor?: ColorWithAlpha, vector?: Point, size?: Size);
  constructor(colorStops: readonly ColorStop[], vector?: Point, size?: Size);
  constructor(first: ColorWithAlpha | readonly ColorStop[] = Color.WHITE, ...rest: unknown[]) {
    super();
    this[STATE].content = this.#gradient;
    this.colorStops = Array.isArray(first)
      ? first
      : [
          { offset: 0, color: checkColor('startColor', first as ColorWithAlpha) },
          { offset: 1, color: checkColor('endColor', (rest.shift() ?? Color.BLACK) as ColorWithAlpha) },
        ];
    const [vector = DOWNWARDS, size] = rest as [Point?, Size?];
    this.vector = vector;
    if (size !== undefined) this.contentSize = size;
  }

  /** Two or more, which are kept in order of offset. Two at the same offset make a sharp step. */
  get colorStops(): readonly ColorStop[] {
    return this.#gradient.stops;
  }
  set colorStops(value: readonly ColorStop[]) {
    if (!Array.isArray(value) || value.length < 2) refuse('colorStops', 'two or more of { offset, color }', value);
    const stops = Array.from(value, copyStop).sort((a, b) => a.offset - b.offset);
    this.#gradient.stops = Object.freeze(stops);
    this.#gradient.stopsAsText = stops.map(({ offset, color }) => `${offset} (${Object.values(color)})`).join(' ');
    this.#noteChange();
  }

  /** The colour of the first stop, with its `a`. */
  get startColor(): ColorWithAlpha {
    return this.colorStops[0].color;
  }
  set startColor(value: ColorWithAlpha) {
    this.#recolor(0, checkColor('startColor', value));
  }

  /** The colour of the last stop, with its `a`. */
  get endColor(): ColorWithAlpha {
    return this.colorStops[this.colorStops.length - 1].color;
  }
  set endColor(value: ColorWithAlpha) {
    this.#recolor(this.colorStops.length - 1, checkColor('endColor', value));
  }

  /** From the start towards the end, as if the node were square: (1, 1) runs from corner to corner. Down by default. */
  get vector(): Point {
    return this.#gradient.vector;
  }
  set vector(value: Point) {
    const vector = copyPoint('vector', value);
    this.#gradient.vector = Point.equals(vector, Point.ZERO) ? refuse('vector', 'a direction', value) : vector;
    this.#noteChange();
  }

  /** True by default, which shows the whole gradient whatever its direction. */
  get compressedInterpolation(): boolean {
    return this.#gradient.isCompressed;
  }
  set compressedInterpolation(value: boolean) {
    this.#gradient.isCompressed = boolean('compressedInterpolation', value);
    this.#noteChange();
  }

  get blendMode(): BlendMode {
    return BLEND_MODES[this.#gradient.material.blend];
  }
  set blendMode(value: BlendMode) {
    this.#gradient.material.blend = blendIndex(value);
    this[STATE].noteChange();
  }

  #recolor(index: number, color: ColorWithAlpha): void {
    this.colorStops = this.colorStops.map((stop, at) => (at === index ? { ...stop, color } : stop));
  }

  #noteChange(): void {
    this.#gradient.isStale = true;
    this[STATE].noteChange();
  }
}

function copyStop(stop: ColorStop, index: number): ColorStop {
  const name = `colorStops[${index}]`;
  const offset = fraction(`${name}.offset`, stop?.offset);
  return Object.freeze({ offset, color: copyColor(`${name}.color`, stop.color) });
}
