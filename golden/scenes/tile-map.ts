// An orthogonal map, scrolled. From the top: the eight flips; a tinted, faint and offset group; three tile objects; tall
// tiles on a colour key, before repeating hills; and in the ground an animated tile on its second, red frame, a tile
// that was taken as a sprite and lifted, one that was removed and one that was set.

import { defineGame, Scene, TileFlags, TileMap, tileMap } from 'kinora';
import { set } from '../kit.ts';

export default defineGame({
  name: 'tile-map',
  size: { width: 161, height: 121 },
  background: { r: 36, g: 40, b: 52 },
  assets: { level: tileMap('../assets/tilemap/orthogonal.tmx') },
  start(world, { level }) {
    const map = set(new TileMap(level), { x: -7.5, y: -3 });
    const ground = map.getLayer('ground');
    const lifted = ground.getTileAt({ x: 5, y: 7 });
    if (lifted) lifted.y += 8;
    ground.removeTileAt({ x: 7, y: 6 });
    ground.setTileGID(4, { x: 9, y: 7 }, TileFlags.VERTICAL);
    world.director.runWithScene(new Scene().addChild(map));
  },
});
