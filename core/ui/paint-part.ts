import type { ListPainter } from '../draw/list-painter.ts';
import { alphaOf, blueOf, greenOf, OPAQUE_WHITE, packChannels, redOf } from '../draw/packed-color.ts';
import { penPlacedBy } from '../draw/pen.ts';
import type { Point } from '../math/point.ts';
import { Transform } from '../math/transform.ts';
import type { Node } from '../scene/node.ts';
import { STATE } from '../scene/node-state.ts';

/**
 * Paints a node that is not among a widget's children as if it were the child of one at `origin`, with this packed tint
 * and scale. So a widget lays out and shades its parts without changing them.
 */
export function paintPart(painter: ListPainter, part: Node, origin: Point, tint = OPAQUE_WHITE, scale = 1): void {
  const outer = painter.pen;
  const pen = penPlacedBy(
    outer,
    Transform.multiply(outer, { a: scale, b: 0, c: 0, d: scale, tx: origin.x, ty: origin.y }),
  );
  pen.red *= redOf(tint) / 255;
  pen.green *= greenOf(tint) / 255;
  pen.blue *= blueOf(tint) / 255;
  pen.alpha *= alphaOf(tint) / 255;
  pen.color = packChannels(pen.red, pen.green, pen.blue, pen.alpha);
  painter.pen = pen;
  try {
    painter.tree.paintSubtree(part[STATE]);
  } finally {
    painter.pen = outer;
  }
}
