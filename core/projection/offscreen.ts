// Drawing into a texture, to be shown bent, turned or faded as a whole.

import { PLAIN } from '../draw/command-buffer.ts';
import { Command, Op } from '../draw/draw-list.ts';
import type { ListPainter } from '../draw/list-painter.ts';
import { OPAQUE_WHITE } from '../draw/packed-color.ts';
import { outermostOf } from '../draw/pen.ts';
import { pixelGridOf } from '../draw/pixel-grid.ts';
import { Texture } from '../draw/texture.ts';
import type { Triangles } from '../draw/triangles.ts';
import type { Point } from '../math/point.ts';
import { Rect } from '../math/rect.ts';
import { Transform } from '../math/transform.ts';
import { carriedPen } from './carried-pen.ts';
import { TargetPool } from './target-pool.ts';
import { WrittenGeometry } from './written-geometry.ts';

/** A larger picture is drawn smaller. These hold a 4K screen. */
const LONGEST_SIDE = 4096;
const MOST_PIXELS = 4096 * 2304;
/** In pixels. A mesh's edges are not smoothed, but filtering into this clear rim smooths those of what it shows. */
const RIM = 2;

/** What `paintOffscreen` drew. It is good until the end of the frame. */
export class Shot {
  readonly texture: Texture;
  /** The part of the area in which anything was drawn. */
  readonly area: Rect;
  /** From the space that it was drawn in to the texture's pixels, from its bottom left. */
  readonly toTexels: Transform;

  constructor(texture: Texture, area: Rect, toTexels: Transform) {
    this.texture = texture;
    this.area = area;
    this.toTexels = toTexels;
  }

  /** Adds a vertex that shows at `place` what was drawn at `source`. `color` is packed. */
  addVertex(mesh: Triangles, place: Point, source: Point, color = OPAQUE_WHITE): void {
    const { x, y } = Transform.apply(this.toTexels, source);
    mesh.addVertex(place.x, place.y, color, x / this.texture.width, 1 - y / this.texture.height);
  }

  /** Paints a mesh of such vertices, in the pen's space and tint. */
  paintMesh({ writer, pen }: ListPainter, mesh: Triangles): void {
    mesh.put(writer, pen, { ...PLAIN, texture: this.texture.entry });
  }
}

/**
 * Calls `draw` with an untinted pen in the same space as now, and catches what it draws within `area` in a texture.
 * With a `magnification` of 1, a texel is a pixel of the picture. Returns null if nothing was drawn.
 *
 * The texture is chosen afterwards, to fit what was drawn, so a wide area with little in it costs little. That moves
 * the quads, so `draw` must keep none from the last frame. `paintSubtree` never does.
 */
export function paintOffscreen(painter: ListPainter, area: Rect, draw: () => void, magnification = 1): Shot | null {
  const { pen, writer } = painter;
  const { x, y, stepX, stepY } = pixelGridOf(painter);
  const [a, d] = [magnification / stepX, magnification / stepY];
  const toPixels = { a, b: 0, c: 0, d, tx: -x * a, ty: -y * d };
  const drawnToPixels = Transform.multiply(toPixels, pen);
  const bounds = Transform.applyToRect(drawnToPixels, area);
  if (!Number.isFinite(bounds.width + bounds.height + Transform.invert(pen).tx)) return null;
  const inner = carriedPen(pen, toPixels, bounds, Transform.applyToRect(toPixels, outermostOf(pen).bounds));

  writer.addCommand(Op.target, PLAIN);
  const opening = writer.commands.words.length - Command.stride;
  let shot: Shot | null;
  try {
    painter.inSpaceOf(Texture.target(1, 1, { scale: painter.scale * magnification }), () => {
      painter.pen = inner;
      draw();
    });
  } finally {
    // The list stays sound even if the game catches an error from `draw`.
    painter.end();
    shot = fitTarget(painter, opening, area, drawnToPixels);
  }
  return shot;
}

/** Gives the target that opens at this word a texture, and moves what was drawn onto it. */
function fitTarget(painter: ListPainter, opening: number, area: Rect, toPixels: Transform): Shot | null {
  const { writer } = painter;
  const geometry = new WrittenGeometry(writer, opening + Command.stride);
  const drawn = geometry.measure();
  const wanted = drawn && Rect.intersection(Rect.inset(drawn, -RIM), Transform.applyToRect(toPixels, area));
  const box = wholePixelsAround(wanted ?? Rect.ZERO);
  const { width, height } = box;
  const scale = Math.min(1, LONGEST_SIDE / Math.max(width, height), Math.sqrt(MOST_PIXELS / (width * height)));

  const texture = painter.shared(TargetPool).take(writer.serial, Math.round(width * scale), Math.round(height * scale));
  writer.commands.words.data[opening + Command.texture] = writer.commands.indexOf(texture.entry);
  geometry.move(box.x, box.y, scale);

  const shown = wanted && Rect.intersection(area, Transform.applyToRect(Transform.invert(toPixels), box));
  const ontoTexture = { a: scale, b: 0, c: 0, d: scale, tx: -box.x * scale, ty: -box.y * scale };
  return shown && new Shot(texture, shown, Transform.multiply(ontoTexture, toPixels));
}

function wholePixelsAround({ x, y, width, height }: Rect): Rect {
  const [left, bottom] = [Math.floor(x), Math.floor(y)];
  return { x: left, y: bottom, width: Math.ceil(x + width) - left, height: Math.ceil(y + height) - bottom };
}
