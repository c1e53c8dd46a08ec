// Makes every asset of examples/tower-defence. Run it with: npx tsx tools/art/tower-defence/main.ts

import { melody, mix, tone, writeWav } from '../synth.ts';
import { asset } from './brush.ts';
import { saveMap } from './map.ts';
import { saveBackdrop, saveGuides } from './panels.ts';
import { saveAtlas, saveFont } from './sheets.ts';

const SOFT = { wave: 'triangle', volume: 0.22 } as const;

const SOUNDS = {
  bolt: mix(tone(520, 0.1, { ...SOFT, to: 170 }), tone(6000, 0.05, { wave: 'noise', volume: 0.07 })),
  orb: mix(tone('E5', 0.28, { to: 'E6', volume: 0.12 }), tone('B5', 0.28, { to: 'B4', volume: 0.1 })),
  hit: mix(tone(190, 0.07, { to: 90, volume: 0.25 }), tone(2400, 0.04, { wave: 'noise', volume: 0.08 })),
  pop: mix(tone(260, 0.08, { to: 800, volume: 0.25 }), melody('- G5 C6:3', 0.05, SOFT)),
  place: mix(tone(150, 0.14, { to: 60, volume: 0.45 }), tone(900, 0.07, { wave: 'noise', volume: 0.1 })),
  refuse: melody('D3 A2:2', 0.07, { wave: 'square', volume: 0.1 }),
  click: tone('A5', 0.05, SOFT),
  won: mix(melody('G4 C5 E5 G5:2 E5 G5+C6:6', 0.12, SOFT), melody('C3:3 G3:3 C3+E4:6', 0.12, SOFT)),
  lost: mix(melody('G4 F#4 F4 E4:3', 0.22, SOFT), melody('C3 B2 Bb2 A2:3', 0.22, { wave: 'saw', volume: 0.09 })),
};

for (const save of [saveMap, saveAtlas, saveFont, saveBackdrop, saveGuides]) await save();
for (const [name, clip] of Object.entries(SOUNDS)) await writeWav(asset(`${name}.wav`), clip);
