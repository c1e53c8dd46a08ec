import type { ListWriter } from '../draw/list-writer.ts';
import { alphaOf } from '../draw/packed-color.ts';
import type { Pen } from '../draw/pen.ts';
import type { Stamp } from '../draw/stamp.ts';
import type { Size } from '../math/size.ts';
import type { FrameMesh } from './frame-mesh.ts';
import type { SpriteFrame } from './sprite-frame.ts';

const UNIT: Size = { width: 1, height: 1 };

/**
 * Draws a frame with its original stretched from the pen's origin to `size`. The stamp's source must be what the frame
 * covers. Trim and turn are undone by a pen that takes a unit square to where that source belongs, so the stamp needs
 * to know of neither. This runs for every such sprite, and allocates nothing.
 */
export function putFrame(
  writer: ListWriter,
  pen: Pen,
  stamp: Stamp,
  { kept, originalSize, rotated }: SpriteFrame,
  mesh: FrameMesh | null,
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

  const placed = pen.next;
  placed.a = rotated ? pen.c * height : pen.a * width;
  placed.b = rotated ? pen.d * height : pen.b * width;
  placed.c = rotated ? pen.a * width : pen.c * height;
  placed.d = rotated ? pen.b * width : pen.d * height;
  placed.tx = pen.a * x + pen.c * y + pen.tx;
  placed.ty = pen.b * x + pen.d * y + pen.ty;
  placed.color = pen.color;
  placed.bounds = pen.bounds;
  if (mesh === null) stamp.put(writer, placed, UNIT);
  else if (alphaOf(pen.color) > 0 && stamp.shows(placed, UNIT)) mesh.put(writer, placed, stamp);
}
