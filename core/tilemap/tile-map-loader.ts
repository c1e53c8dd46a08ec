import { readForScale } from '../assets/content-scale.ts';
import { checkPath, type Loader } from '../assets/loader.ts';
import type { TileMapData } from './map-data.ts';
import { parseAs } from './read/document.ts';
import { readMap } from './read/read-map.ts';

/**
 * Loads a Tiled map, as TMX or JSON, with its tilesets, templates and images. A map named `level@2x.tmx` or
 * `level-hd.tmx` has two pixels a point, and a game whose `contentScale` is above 1 takes it in place of `level.tmx`.
 */
export function tileMap(path: string): Loader<TileMapData> {
  checkPath('tileMap', path);
  return {
    load: (context) =>
      context.once(`tile map ${path}`, async () => {
        const { file, bytes, scale } = await readForScale(path, context);
        return readMap(await parseAs('map', bytes, file), path, { context, scale });
      }),
  };
}
