import { decodeDocument, decodeText } from './decode-text.ts';
import { checkPath, type Loader } from './loader.ts';
import { parseJson } from './parse-json.ts';
import { conform, type Schema } from './schema.ts';

/** Loads a file as a string. Every line ends in `\n`, so a checkout on Windows plays the same game. */
export function text(path: string): Loader<string> {
  checkPath('text', path);
  return { load: async ({ read }) => (await decodeDocument(await read(path), path)).replace(/\r\n?/g, '\n') };
}

/** Loads a JSON file. With a zod schema, the value is checked and typed. */
export function json<T = unknown>(path: string, schema?: Schema<T>): Loader<T> {
  checkPath('json', path);
  return {
    async load({ read }) {
      const value = parseJson(decodeText(await read(path), path), path);
      return schema ? conform(schema, value, path) : (value as T);
    },
  };
}
