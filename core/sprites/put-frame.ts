import type { ListWriter } from '../draw/list-writer.ts';
import { alphaOf } from '../draw/packed-color.ts';
import type { Pen } from '../draw/pen.ts';
import type { Stamp } from '../draw/stamp.ts';
import { type Size, UNIT } from '../math/size.ts';
import type { MutableTransform } from '../math/transform.ts';
import { placeUnder } from '../scene/node-pens.ts';
import type { FrameMesh } from './frame-mesh.ts';
import type { SpriteFrame } from './sprite-frame.ts';

/**
 * Writes the map from a unit square to where a frame's source belongs, when its original is stretched over `size`. That
 * undoes trim and turn, so the stamp needs to know of neither.
 */
export function fitFrame(
  out: MutableTransform,
  stamp: Stamp,
  { kept, originalSize, rotated }: SpriteFrame,
  size: Size,
): void {
  const stretchX = size.width / originalSize.width;
  const stretchY = size.height / originalSize.height;
  let width = kept.width * stretchX;
  let height = kept.height * stretchY;
  let x = stamp.flipX ? size.width - kept.x * stretchX - width : kept.x * stretchX;
  let y = stamp.flipY ? kept.y * stretchY : size.height - kept.y * stretchY - height;

  // A stamp flips along the texture's axes, which a turn has swapped. For a single flip, turning the other way mends that.
  if (rotated && stamp.flipX === stamp.flipY) {
    x += width;
    width = -width;
  } else if (rotated) {
    y += height;
    height = -height;
  }

  out.a = rotated ? 0 : width;
  out.b = rotated ? height : 0;
  out.c = rotated ? width : 0;
  out.d = rotated ? 0 : height;
  out.tx = x;
  out.ty = y;
}

/** Draws a frame from the pen's origin to `size`. The stamp's source must be what the frame covers. */
export function putFrame(
  writer: ListWriter,
  pen: Pen,
  stamp: Stamp,
  frame: SpriteFrame,
  mesh: FrameMesh | null,
  size: Size,
): void {
  const placed = pen.next;
  fitFrame(placed, stamp, frame, size);
  placeUnder(placed, pen);
  placed.color = pen.color;
  if (mesh === null) stamp.put(writer, placed, UNIT);
  else if (alphaOf(pen.color) > 0 && stamp.shows(placed, UNIT)) mesh.put(writer, placed, stamp);
}
