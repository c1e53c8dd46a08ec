// A placeholder, a password, a disabled field, and a long line that has scrolled to show the end of its selection.

import { callFunc, TextField } from 'kinora';
import { goldenScene, set } from '../kit.ts';

const field = (x: number, y: number, width: number, properties: Partial<TextField>): TextField =>
  set(new TextField('Your name', null, 14), { x, y, contentSize: { width, height: 28 }, ...properties });

export default goldenScene('text-field', () => {
  const long = field(80, 60, 144, { text: 'The quick brown fox jumps over the dog' });
  long.select(20, 30);
  long.runAction(callFunc(() => long.focus()));
  return [
    field(80, 98, 144, {}),
    long,
    field(42, 22, 68, { passwordEnabled: true, text: 'secret' }),
    field(118, 22, 68, { text: 'Off', enabled: false, horizontalAlignment: 'center' }),
  ];
});
