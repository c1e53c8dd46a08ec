// Widgets with images: given for a state or made from the normal one, stretched in nine slices, and cut off.

import { Button, CheckBox, LoadingBar, Slider } from 'kinora';
import { disc, set } from '../kit.ts';
import { plate, widgetScene } from '../widget-kit.ts';

const [GREEN, ORANGE, GREY] = [
  [20, 120, 60],
  [170, 90, 10],
  [70, 70, 80],
];

export default widgetScene('widget-images', () => {
  const [normal, pressed, disabled] = [GREEN, ORANGE, GREY].map((color) => plate(24, 24, color));
  const [track, bar] = [GREY, ORANGE].map((color) => plate(70, 10, color));
  const box = (): CheckBox => new CheckBox(normal, pressed, disc(12), disabled);
  return [
    set(new Button(normal), { x: 42, y: 102, title: 'Nine', scale9Enabled: true, name: 'focused' }),
    set(new Button(normal), { x: 92, y: 102, title: 'A', name: 'pressed' }),
    set(new Button(normal, pressed), { x: 118, y: 102, title: 'B', name: 'pressed' }),
    set(new Button(normal), { x: 144, y: 102, title: 'C', enabled: false }),
    set(box(), { x: 18, y: 66 }),
    set(box(), { x: 49, y: 66, name: 'pressed' }),
    set(box(), { x: 80, y: 66, selected: true }),
    set(box(), { x: 111, y: 66, selected: true, enabled: false }),
    set(new CheckBox(normal), { x: 142, y: 66, selected: true }),
    set(new Slider(track, disc(16), bar), { x: 41, y: 40, percent: 50 }),
    set(new Slider(track), { x: 120, y: 38, percent: 70 }),
    set(new LoadingBar(bar, 60), { x: 41, y: 23, trackImage: track }),
    set(new LoadingBar(bar, 60), { x: 41, y: 9, direction: 'left' }),
    set(new LoadingBar(bar, 60), { x: 120, y: 14, trackImage: track, scale9Enabled: true }),
  ];
});
