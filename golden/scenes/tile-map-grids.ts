// Above, an isometric map with a tile object, and staggered rows. Below, hexagons and staggered columns. In each, cell
// (0, 0) is red.

import { defineGame, Scene, TileMap, tileMap } from 'kinora';
import { set } from '../kit.ts';

export default defineGame({
  name: 'tile-map-grids',
  size: { width: 161, height: 121 },
  background: { r: 36, g: 40, b: 52 },
  assets: {
    isometric: tileMap('../assets/tilemap/isometric.tmj'),
    staggered: tileMap('../assets/tilemap/staggered.tmj'),
    hexagonal: tileMap('../assets/tilemap/hexagonal.tmj'),
    columns: tileMap('../assets/tilemap/columns.tmj'),
  },
  start(world, { isometric, staggered, hexagonal, columns }) {
    const scene = new Scene();
    for (const [i, data] of [isometric, staggered, hexagonal, columns].entries()) {
      scene.addChild(set(new TileMap(data), { x: 5 + 80 * (i % 2), y: i < 2 ? 74 : 12 }));
    }
    world.director.runWithScene(scene);
  },
});
