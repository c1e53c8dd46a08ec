import type { ListPainter } from '../draw/list-painter.ts';
import type { Pen } from '../draw/pen.ts';
import { Stamp } from '../draw/stamp.ts';
import { cornersOf, frozenRect, Rect } from '../math/rect.ts';
import type { Content, NodeState } from '../scene/node-state.ts';
import type { FieldSink } from '../state/fields.ts';
import { describeCapInsets } from './cap-insets.ts';
import { cutFrame } from './cut-frame.ts';
import { type Convex, FrameMesh } from './frame-mesh.ts';
import type { Picture } from './picture.ts';
import { putFrame } from './put-frame.ts';
import type { SpriteFrame } from './sprite-frame.ts';

/** Where the three parts of one axis begin, and where the last ends. */
type Stops = [number, number, number, number];

interface Slice {
  readonly column: number;
  readonly row: number;
  readonly frame: SpriteFrame;
  /** Made when first needed. */
  mesh: FrameMesh | null;
}

/** A frame, cut in nine. */
interface Grid {
  readonly frame: SpriteFrame;
  readonly center: Rect;
  readonly columns: Stops;
  /** From the top. */
  readonly rows: Stops;
  readonly slices: readonly Slice[];
}

/** Shows a picture with its corners at their own size, and its edges and centre stretched between them. */
export class NineSlices implements Content {
  readonly #picture: Picture;
  #capInsets: Rect | null = null;
  #grid: Grid | null = null;

  // Reused, so that painting allocates nothing.
  readonly #stamp = new Stamp();
  readonly #size = { width: 0, height: 0 };
  readonly #columns: Stops = [0, 0, 0, 0];
  readonly #rows: Stops = [0, 0, 0, 0];

  constructor(picture: Picture) {
    this.#picture = picture;
  }

  /** The centre that is in use. */
  get center(): Rect {
    return this.#currentGrid()?.center ?? this.#capInsets ?? Rect.ZERO;
  }

  setCapInsets(capInsets: Rect | null): void {
    this.#capInsets = capInsets;
    this.#grid = null;
  }

  paint({ writer, pen }: ListPainter, state: NodeState): void {
    const grid = this.#currentGrid();
    if (!grid) return;
    const { flipX, flipY } = this.#picture;
    const stamp = this.#stamp;
    stamp.flipX = flipX;
    stamp.flipY = flipY;
    stamp.blend = this.#picture.blend;
    stamp.filter = this.#picture.filter;
    const columns = stretch(this.#columns, grid.columns, state.width);
    const rows = stretch(this.#rows, grid.rows, state.height);

    // Slanted quads have smoothed edges, which would show as seams. Triangles fit together exactly.
    const asMeshes = grid.frame.mesh !== null || isSlanted(pen);
    if (asMeshes) state.noteChangeBelow();

    const size = this.#size;
    for (const slice of grid.slices) {
      const { column, row, frame } = slice;
      const left = flipX ? state.width - columns[column + 1] : columns[column];
      const bottom = flipY ? rows[row] : state.height - rows[row + 1];
      size.width = columns[column + 1] - columns[column];
      size.height = rows[row + 1] - rows[row];
      if (asMeshes) slice.mesh ??= new FrameMesh(frame, shapesOf(grid, slice));
      stamp.setSource(frame.texture, frame.covered);
      putFrame(writer, pen.movedTo(left, bottom), stamp, frame, asMeshes ? slice.mesh : null, size);
    }
  }

  describe(sink: FieldSink): void {
    this.#picture.describe(sink);
    describeCapInsets(this.center, sink);
  }

  #currentGrid(): Grid | null {
    const frame = this.#picture.toFrame();
    if (frame !== this.#grid?.frame) this.#grid = frame && gridOf(frame, this.#capInsets ?? frame.capInsets);
    return this.#grid;
  }
}

function gridOf(frame: SpriteFrame, capInsets: Rect | null): Grid {
  const { width, height } = frame.originalSize;
  const { scale } = frame.texture;
  const columns = capInsets ? stopsAround(capInsets.x, capInsets.width, width, scale) : thirds(width, scale);
  const rows = capInsets ? stopsAround(capInsets.y, capInsets.height, height, scale) : thirds(height, scale);
  const partAt = (column: number, row: number): Rect =>
    frozenRect(columns[column], rows[row], columns[column + 1] - columns[column], rows[row + 1] - rows[row]);
  const slices = [0, 1, 2]
    .flatMap((row) =>
      [0, 1, 2].map((column) => ({ column, row, frame: cutFrame(frame, partAt(column, row)), mesh: null })),
    )
    .filter((slice) => slice.frame.rect.width * slice.frame.rect.height > 0);
  return { frame, center: partAt(1, 1), columns, rows, slices };
}

/** On whole texels, so that the corners stay sharp. */
function thirds(length: number, scale: number): Stops {
  const cap = Math.floor(Math.round(length * scale) / 3) / scale;
  return [0, cap, length - cap, length];
}

/** The middle is kept inside a frame that is smaller than the one it was meant for, and has a texel at least. */
function stopsAround(from: number, middle: number, length: number, scale: number): Stops {
  const texel = 1 / scale;
  const start = Math.max(Math.min(from, length - texel), 0);
  return [0, start, Math.min(start + Math.max(middle, texel), length), length];
}

/** Fits the stops to a length. Where the two caps have no room, they shrink together. */
function stretch(into: Stops, stops: Stops, length: number): Stops {
  const near = stops[1];
  const far = stops[3] - stops[2];
  const fits = near + far <= length;
  into[1] = fits ? near : (length * near) / (near + far);
  into[2] = fits ? length - far : into[1];
  into[3] = length;
  return into;
}

function isSlanted({ a, b, c, d }: Pen): boolean {
  return (b !== 0 || c !== 0) && (a !== 0 || d !== 0);
}

function shapesOf({ frame, columns, rows }: Grid, slice: Slice): Convex[] {
  if (frame.polygon) return frame.polygon.triangles(columns[slice.column], frame.originalSize.height - rows[slice.row]);
  return [cornersOf({ x: 0, y: 0, ...slice.frame.originalSize })];
}
