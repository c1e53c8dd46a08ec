import { checkPath, type Loader } from '../assets/loader.ts';
import { refuse } from '../errors/checks.ts';
import { audioOf } from './audio-engine.ts';
import { keyOf, Sound } from './sound.ts';

/**
 * Loads a sound. Of a list of formats, the host plays the first that it can decode. Only the first is read with the
 * assets, so a log is the same in every browser, and a page fetches another only if it has to.
 */
export function sound(paths: string | readonly string[]): Loader<Sound> {
  const files = Object.freeze([paths].flat().map((path) => checkPath('sound', path)));
  if (files.length === 0) refuse('sound: paths', 'one path or more', paths);
  return {
    effectType: 'sound',
    load: ({ read, once }) =>
      once(
        `sound ${keyOf(files)}`,
        async () => new Sound(files, await read(files[0])),
        (released, world) => audioOf(world).unload(released),
      ),
  };
}
