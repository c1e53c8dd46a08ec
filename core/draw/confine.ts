import { Rect } from '../math/rect.ts';
import { Transform } from '../math/transform.ts';
import { PLAIN } from './command-buffer.ts';
import type { ListPainter } from './list-painter.ts';
import { penPlacedBy } from './pen.ts';
import { Stamp } from './stamp.ts';

/**
 * Clips to the upright box around `rect`, with two pixels to spare. Around a mask that lies within `rect` it changes
 * nothing in the picture, and spares a GPU from mixing the whole of it.
 */
export function confine(painter: ListPainter, rect: Rect, draw: () => void): void {
  const { pen, writer, outputScale } = painter;
  const box = Rect.intersection(pen.bounds, Rect.inset(Transform.applyToRect(pen, rect), -2 / outputScale));
  if (!box) return;
  const upright = penPlacedBy(pen, { ...Transform.IDENTITY, tx: box.x, ty: box.y });
  new Stamp().writeQuad(writer, writer.addClip(PLAIN), upright, box);
  try {
    draw();
  } finally {
    painter.end();
  }
}
