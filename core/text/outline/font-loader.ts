import { checkPath, type Loader } from '../../assets/loader.ts';
import type { Font } from '../font.ts';
import { FileFont } from './file-font.ts';

/** Loads a TTF, OTF, WOFF or WOFF2 file. The library that reads and shapes those is fetched along with the first. */
export function font(path: string): Loader<Font> {
  checkPath('font', path);
  return {
    load: (context) =>
      context.once(`font ${path}`, async () => {
        const [bytes, libraries] = await Promise.all([context.read(path), import('./font-libraries.ts')]);
        return new FileFont(path, bytes, context.warn, libraries);
      }),
  };
}
