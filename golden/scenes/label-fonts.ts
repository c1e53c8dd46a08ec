// Font files with a fallback list and right-to-left text, and a bitmap font with its letters as sprites.

import { bitmapFont, Color, defineGame, font, Label, LabelBMFont, Scene, systemFont } from 'kinora';
import { set } from '../kit.ts';

const FONTSOURCE = '../../node_modules/@fontsource';

export default defineGame({
  name: 'label-fonts',
  size: { width: 161, height: 121 },
  background: { r: 70, g: 90, b: 130 },
  assets: {
    latin: systemFont(),
    arabic: font(`${FONTSOURCE}/noto-sans-arabic/files/noto-sans-arabic-arabic-400-normal.woff2`),
    hebrew: font(`${FONTSOURCE}/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-400-normal.woff`),
    dots: bitmapFont('../assets/text/dots.fnt'),
  },
  start(world, { latin, arabic, hebrew, dots }) {
    const fonts = [latin, arabic, hebrew];
    const dimensions = { width: 150 };
    const wave = set(new LabelBMFont('WAVES', dots, { shadow: { offset: { x: 1, y: -1 } } }), { x: 120, y: 44 });
    for (let index = 0; index < wave.text.length; index++) {
      const letter = wave.getLetter(index);
      if (letter) set(letter, { y: letter.y + (index % 2) * 4, color: index === 2 ? Color.GREEN : Color.WHITE });
    }
    const scene = new Scene()
      .addChild(set(new Label('مرحبًا بالعالم (12)', fonts, { dimensions, fontSize: 18 }), { x: 80, y: 102 }))
      .addChild(set(new Label('Say שָׁלוֹם עולם!', fonts, { dimensions, fontSize: 18 }), { x: 80, y: 74 }))
      .addChild(set(new Label('SALT WATER', dots), { x: 46, y: 44 }))
      .addChild(wave)
      .addChild(set(new Label('STARS', dots, { fontSize: 20, filter: 'nearest' }), { x: 80, y: 18 }));
    world.director.runWithScene(scene);
  },
});
