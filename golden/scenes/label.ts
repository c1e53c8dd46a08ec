// The system font: sizes, wrapping, both alignments, clamping and shrinking, each in its box.

import { Color, ColorNode, Label, type LabelOptions, type Node } from 'kinora';
import { goldenScene, set } from '../kit.ts';

function boxed(x: number, y: number, text: string, options: LabelOptions): Node {
  const dimensions = { width: 50, height: 34 };
  const label = set(new Label(text, null, { fontSize: 10, dimensions, ...options }), { x: 25, y: 17 });
  return set(new ColorNode({ r: 255, g: 255, b: 255 }, dimensions), { x, y }).addChild(
    set(label, { color: Color.BLACK }),
  );
}

export default goldenScene('label', () => [
  set(new Label('AVATAR Wave, 1701.', null, { fontSize: 15 }), { x: 80, y: 109 }),
  set(new Label('Łódź, Ελλάδα, Привет', null, { fontSize: 12, textColor: Color.YELLOW }), { x: 80, y: 90 }),
  boxed(3, 42, 'Left and top', {}),
  boxed(56, 42, 'In the middle', { horizontalAlignment: 'center', verticalAlignment: 'center' }),
  boxed(109, 42, 'Right, below', { horizontalAlignment: 'right', verticalAlignment: 'bottom', lineHeight: 10 }),
  boxed(3, 4, 'Clamped at the very edge of it', { overflow: 'clamp', lineHeight: 14 }),
  boxed(56, 4, 'Shrunk until all of it fits', { overflow: 'shrink', fontSize: 30 }),
  boxed(109, 4, 'Hyphen\u00adation', { fontSize: 11 }),
]);
