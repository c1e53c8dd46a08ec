import { decodeDocument } from '../../assets/decode-text.ts';

/**
 * Exporters on Windows write names in the machine's code page, and often do not say which that was. No number depends
 * on it, and a wrong guess at a page's name finds no file.
 */
export function decodeNames(bytes: Uint8Array, file: string, declared: string | undefined): Promise<string> {
  return decodeDocument(bytes, file, declared).catch((error) => {
    if (bytes.includes(0)) throw error;
    return decodeDocument(bytes, file, 'windows-1252');
  });
}
