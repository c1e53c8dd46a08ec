// Makes the sounds of examples/widgets.

import { melody, mix, tone, writeWav } from './synth.ts';

const at = (name: string): URL => new URL(`../../examples/widgets/${name}`, import.meta.url);

await writeWav(at('click.wav'), tone('A5', 0.06, { wave: 'triangle', to: 'E5' }));
await writeWav(
  at('tune.wav'),
  mix(
    melody('E5 G5 A5 G5 D5 E5 C5:2 D5 E5 G5 E5 C5 D5 A4:2', 0.2, { wave: 'triangle', volume: 0.25 }),
    melody('C3:4 A2:4 G2:4 F2:4', 0.2, { volume: 0.3 }),
  ),
);
