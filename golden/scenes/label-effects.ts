// Shadow, outline and glow, and text that is enlarged, turned, faded or in the middle of a zoom.

import { Color, Label, type LabelOptions, scaleTo } from 'kinora';
import { goldenScene, set } from '../kit.ts';

const label = (text: string, x: number, y: number, options: LabelOptions = {}): Label =>
  set(new Label(text, null, options), { x, y });

export default goldenScene(
  'label-effects',
  () => {
    const zooming = label('Zoom', 125, 20);
    zooming.runAction(scaleTo(1, 1.6));
    return [
      label('Shadow', 38, 107, { shadow: {} }),
      label('Blurred', 115, 107, { shadow: { blur: 3 } }),
      label('Outline', 38, 84, { outline: { width: 1.5 }, textColor: Color.YELLOW }),
      label('Glow', 108, 84, { glow: { color: Color.CYAN } }),
      label('All', 25, 54, { fontSize: 26, outline: { color: Color.RED, width: 2 }, shadow: {}, glow: {} }),
      set(label('Rg', 78, 55, { fontSize: 8 }), { scale: { x: 4, y: 4 } }),
      set(label('Side', 148, 62), { rotation: 90 }),
      set(label('Dim', 119, 55, { fontSize: 14 }), { opacity: 128 }),
      set(label('Slanted', 42, 20), { rotation: -15 }),
      zooming,
    ];
  },
  { r: 70, g: 90, b: 130 },
);
