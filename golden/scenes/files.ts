// Image files, decoded by each backend: the example's backdrop and sheet, both @2x.

import { defineGame, Scene, Sprite, texture } from 'kinora';
import { set } from '../kit.ts';

export default defineGame({
  name: 'files',
  size: { width: 241, height: 161 },
  assets: {
    meadow: texture('../../examples/fireflies/meadow@2x.png'),
    sheet: texture('../../examples/fireflies/sheet@2x.png'),
  },
  start(world, { meadow, sheet }) {
    const backdrop = set(new Sprite(meadow, { x: 239, y: 140, width: 241, height: 161 }), { anchor: { x: 0, y: 0 } });
    world.director.runWithScene(new Scene().addChild(backdrop).addChild(set(new Sprite(sheet), { x: 120, y: 96 })));
  },
});
