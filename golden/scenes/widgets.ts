// The default look: buttons, the five states of a check box, sliders and loading bars.

import { Button, CheckBox, LoadingBar, Slider } from 'kinora';
import { set } from '../kit.ts';
import { widgetScene } from '../widget-kit.ts';

const button = { width: 46, height: 26 };
const slider = { width: 70, height: 18 };

export default widgetScene('widgets', () => [
  set(new Button('Play'), { x: 29, y: 102, contentSize: button, name: 'focused' }),
  set(new Button('Go'), { x: 82, y: 102, contentSize: button, name: 'pressed' }),
  set(new Button('Locked'), { x: 133, y: 102, contentSize: button, enabled: false }),
  set(new CheckBox(), { x: 18, y: 68 }),
  set(new CheckBox(), { x: 49, y: 68, name: 'pressed' }),
  set(new CheckBox(), { x: 80, y: 68, selected: true }),
  set(new CheckBox(), { x: 111, y: 68, enabled: false }),
  set(new CheckBox(), { x: 142, y: 68, selected: true, enabled: false }),
  set(new Slider(), { x: 41, y: 41, contentSize: slider, percent: 65 }),
  set(new Slider(), { x: 120, y: 41, contentSize: slider, percent: 40, enabled: false }),
  set(new LoadingBar(null, 60), { x: 41, y: 23, contentSize: { width: 70, height: 10 } }),
  set(new LoadingBar(null, 8), { x: 41, y: 9, contentSize: { width: 70, height: 10 }, direction: 'left' }),
  set(new Slider(), { x: 120, y: 17, contentSize: slider, percent: 50, name: 'pressed', rotation: -10 }),
]);
