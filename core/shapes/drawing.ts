import { PLAIN } from '../draw/command-buffer.ts';
import { confine } from '../draw/confine.ts';
import { BLEND_MODES, Vertex } from '../draw/draw-list.ts';
import type { ListPainter } from '../draw/list-painter.ts';
import { alphaOf, unpackColor } from '../draw/packed-color.ts';
import { penPlacedBy, sees } from '../draw/pen.ts';
import { type TriangleRange, Triangles } from '../draw/triangles.ts';
import { Hasher } from '../math/hasher.ts';
import { Rect } from '../math/rect.ts';
import type { Content, NodeState } from '../scene/node-state.ts';
import { FIELDS, type FieldSink } from '../state/fields.ts';
import { SHAPE_FIELDS } from './fields.ts';
import { type Figure, trace, traceCircle } from './figure.ts';
import { Filler } from './fill.ts';
import { chordsOfCircle, Path } from './path.ts';
import { PixelGauge } from './pixel-gauge.ts';
import { touchesItself } from './self-contact.ts';
import { Stroker } from './stroke.ts';

/** The triangles of one fill or one stroke. */
interface Piece extends TriangleRange {
  readonly figure: Figure;
  readonly box: Rect;
  /** Whether its triangles cover some pixels twice. Null until that matters, as it is slow to find out. */
  overlaps: boolean | null;
}

/** A DrawNode's figures, and their triangles at the scale at which they were last painted. */
export class Drawing implements Content {
  readonly material = { ...PLAIN };
  readonly #figures: Figure[] = [];
  readonly #digest = new Hasher();
  #hex: string | null = '';

  readonly #gauge = new PixelGauge();
  readonly #mesh = new Triangles();
  readonly #path = new Path();
  readonly #filler = new Filler(this.#mesh, this.#gauge);
  readonly #stroker = new Stroker(this.#mesh, this.#gauge);
  readonly #pieces: Piece[] = [];
  /** How many of the figures have their pieces. */
  #built = 0;
  /** The pieces in a row that are yet to be put down, as one mesh. */
  readonly #run: TriangleRange = { firstVertex: 0, endVertex: 0, firstIndex: 0, endIndex: 0 };

  add(figure: Figure): void {
    this.#figures.push(figure);
    const digest = this.#digest.word(figure.outline).word(figure.numbers.length);
    for (const number of figure.numbers) digest.number(number);
    digest.word(figure.fillColor).number(figure.lineWidth).word(figure.lineColor);
    this.#hex = null;
  }

  clear(): void {
    this.#figures.length = 0;
    this.#digest.reset();
    this.#hex = '';
    this.#dropPieces();
  }

  describe(sink: FieldSink): void {
    this.#hex ??= this.#digest.hex();
    sink.text(FIELDS.blendMode, BLEND_MODES[this.material.blend]);
    sink.number(SHAPE_FIELDS.shapeCount, this.#figures.length);
    sink.text(SHAPE_FIELDS.shapes, this.#hex);
  }

  paint(painter: ListPainter, state: NodeState): void {
    const { pen } = painter;
    if (this.#figures.length === 0 || alphaOf(pen.color) === 0) return;
    state.noteChangeBelow();
    if (this.#gauge.measure(pen, painter.outputScale)) this.#dropPieces();
    if (!this.#gauge.isUsable) return;
    while (this.#built < this.#figures.length) this.#build(this.#figures[this.#built++]);

    const run = this.#run;
    run.firstVertex = run.endVertex = run.firstIndex = run.endIndex = 0;
    const hidesOverlaps = alphaOf(pen.color) === 255 && this.material.blend === PLAIN.blend;
    for (const piece of this.#pieces) {
      const isSeen = sees(pen, piece.box);
      const needsMask = isSeen && !(hidesOverlaps && alphaOf(piece.figure.lineColor) === 255) && this.#overlaps(piece);
      if (!isSeen || needsMask) {
        this.#mesh.put(painter.writer, pen, this.material, run);
        if (needsMask) this.#paintThroughMask(painter, piece);
        run.firstVertex = piece.endVertex;
        run.firstIndex = piece.endIndex;
      }
      run.endVertex = piece.endVertex;
      run.endIndex = piece.endIndex;
    }
    this.#mesh.put(painter.writer, pen, this.material, run);
  }

  #dropPieces(): void {
    this.#mesh.clear();
    this.#pieces.length = this.#built = 0;
  }

  #build(figure: Figure): void {
    const { fillColor, lineWidth, lineColor } = figure;
    const path = this.#path;
    const { magnification } = this.#gauge;
    trace(path, figure, magnification);
    if (alphaOf(fillColor) > 0) {
      this.#filler.fill(path, fillColor);
      this.#addPiece(figure, false);
    }
    if (lineWidth === 0 || alphaOf(lineColor) === 0 || path.count === 0) return;
    if (path.count > 1) {
      this.#addPiece(figure, this.#stroker.stroke(path, lineWidth, lineColor) ? null : true);
      return;
    }
    // A line of no length is its two round ends.
    const [x, y] = [path.x(0), path.y(0)];
    path.clear();
    traceCircle(path, x, y, lineWidth / 2, chordsOfCircle((lineWidth / 2) * magnification));
    this.#filler.fill(path, lineColor);
    this.#addPiece(figure, false);
  }

  /** Makes a piece of the triangles since the last one. */
  #addPiece(figure: Figure, overlaps: boolean | null): void {
    const { endVertex: firstVertex = 0, endIndex: firstIndex = 0 } = this.#pieces.at(-1) ?? {};
    const endVertex = this.#mesh.vertexCount;
    if (endVertex === firstVertex) return;
    const box = boxAround(this.#mesh.vertices.data, firstVertex, endVertex);
    this.#pieces.push({
      figure,
      box,
      overlaps,
      firstVertex,
      endVertex,
      firstIndex,
      endIndex: this.#mesh.indices.length,
    });
  }

  #overlaps(piece: Piece): boolean {
    if (piece.overlaps === null) {
      trace(this.#path, piece.figure, this.#gauge.magnification);
      piece.overlaps = touchesItself(this.#path, piece.figure.lineWidth);
    }
    return piece.overlaps;
  }

  /** Where a see-through stroke lies on itself it would show darker. Made solid, it masks one even coat instead. */
  #paintThroughMask(painter: ListPainter, piece: Piece): void {
    const color = piece.figure.lineColor;
    const paintSolid = (): void => {
      // A tint above 255 takes the stroke's own alpha back out.
      const solid = Object.assign(penPlacedBy(painter.pen, painter.pen), {
        alpha: (255 * 255) / alphaOf(color),
        color: 0xff000000,
      });
      this.#mesh.put(painter.writer, solid, PLAIN, piece);
    };
    const coat = unpackColor(color);
    const cover = Rect.inset(piece.box, -2 * Math.max(this.#gauge.halfPixel(1, 0), this.#gauge.halfPixel(0, 1)));
    confine(painter, piece.box, () =>
      painter.mask(paintSolid, () => painter.fillRect(cover, coat, { blendMode: BLEND_MODES[this.material.blend] })),
    );
  }
}

function boxAround(vertices: Float64Array, first: number, end: number): Rect {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = first * Vertex.stride; at < end * Vertex.stride; at += Vertex.stride) {
    left = Math.min(left, vertices[at + Vertex.x]);
    right = Math.max(right, vertices[at + Vertex.x]);
    bottom = Math.min(bottom, vertices[at + Vertex.y]);
    top = Math.max(top, vertices[at + Vertex.y]);
  }
  return { x: left, y: bottom, width: right - left, height: top - bottom };
}
