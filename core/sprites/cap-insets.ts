// The centre slice of a picture that is stretched in nine, in points from its top left.

import { refuse } from '../errors/checks.ts';
import { checkRect, fitsIn, frozenRect, type Rect } from '../math/rect.ts';
import type { Size } from '../math/size.ts';
import { FIELDS, type FieldSink } from '../state/fields.ts';

/** A checked copy, which must lie inside a picture of this size. Leave the size out if the picture is not known yet. */
export function copyCapInsets(name: string, value: Rect, within: Size = { width: Infinity, height: Infinity }): Rect {
  if (!fitsIn(checkRect(name, value), within)) {
    refuse(name, `inside the picture, which is ${within.width} × ${within.height} points`, value);
  }
  return frozenRect(value.x, value.y, value.width, value.height);
}

export function describeCapInsets({ x, y, width, height }: Rect, sink: FieldSink): void {
  sink.number(FIELDS.capInsetsX, x);
  sink.number(FIELDS.capInsetsY, y);
  sink.number(FIELDS.capInsetsWidth, width);
  sink.number(FIELDS.capInsetsHeight, height);
}
