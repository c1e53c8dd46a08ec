import { checkPath, type Loader } from '../../assets/loader.ts';
import type { Font } from '../font.ts';

/** Loads a TTF, OTF, WOFF or WOFF2 file. The code that reads and shapes those is fetched along with the first. */
export function font(path: string): Loader<Font> {
  checkPath('font', path);
  return {
    load: (context) =>
      context.once(`font ${path}`, async () => {
        const [bytes, { FileFont }] = await Promise.all([context.read(path), import('./file-font.ts')]);
        return new FileFont(path, bytes, context.warn);
      }),
  };
}
