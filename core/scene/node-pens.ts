// A node's pen, from its parent's. These work in place, as they run for every node.

import { OPAQUE_WHITE, packChannels } from '../draw/packed-color.ts';
import type { Pen } from '../draw/pen.ts';
import { Flag, Value } from '../poses/columns.ts';
import type { PoseTable } from '../poses/pose-table.ts';

/** Turns a pen that holds a local transform into one for the world. */
export function placeUnder(pen: Pen, parent: Pen): void {
  const { a, b, c, d, tx, ty } = pen;
  pen.a = parent.a * a + parent.c * b;
  pen.b = parent.b * a + parent.d * b;
  pen.c = parent.a * c + parent.c * d;
  pen.d = parent.b * c + parent.d * d;
  pen.tx = parent.a * tx + parent.c * ty + parent.tx;
  pen.ty = parent.b * tx + parent.d * ty + parent.ty;
  pen.bounds = parent.bounds;
}

export function untinted(pen: Pen): Pen {
  pen.red = pen.green = pen.blue = pen.alpha = 255;
  pen.color = OPAQUE_WHITE;
  return pen;
}

export function tint(
  pen: Pen,
  parent: Pen,
  poses: PoseTable,
  row: number,
  withColor: boolean,
  withOpacity: boolean,
): void {
  const { values } = poses;
  const at = row * Value.stride;
  const isTinted = poses.has(row, Flag.tinted);
  const tints =
    isTinted && withColor && values[at + Value.red] + values[at + Value.green] + values[at + Value.blue] < 3 * 255;
  const fades = isTinted && withOpacity && values[at + Value.opacity] < 255;
  pen.red = tints ? (parent.red * values[at + Value.red]) / 255 : parent.red;
  pen.green = tints ? (parent.green * values[at + Value.green]) / 255 : parent.green;
  pen.blue = tints ? (parent.blue * values[at + Value.blue]) / 255 : parent.blue;
  pen.alpha = fades ? (parent.alpha * values[at + Value.opacity]) / 255 : parent.alpha;
  pen.color = tints || fades ? packChannels(pen.red, pen.green, pen.blue, pen.alpha) : parent.color;
}
