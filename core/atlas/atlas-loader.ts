import { checkPath, type Loader } from '../assets/loader.ts';
import { checkOptions } from '../errors/checks.ts';
import type { Atlas } from './atlas.ts';
import { loadAtlas } from './load-atlas.ts';

export interface AtlasOptions {
  /** The image's path, like any asset's, in place of the one that the file gives. */
  readonly texture?: string;
}

/**
 * Loads a Cocos2d property list, or JSON from TexturePacker or Aseprite, with its images. A file named `ui@2x.plist` or
 * `ui-hd.plist` has two pixels a point, and a game whose `contentScale` is above 1 takes it in place of `ui.plist`.
 */
export function atlas(path: string, options: AtlasOptions = {}): Loader<Atlas> {
  checkPath('atlas', path);
  const { texture } = checkOptions('atlas', options, ['texture']);
  if (texture !== undefined) checkPath('atlas: texture', texture);
  return { load: (context) => loadAtlas(path, texture, context) };
}
