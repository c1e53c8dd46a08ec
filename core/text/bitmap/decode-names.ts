import { decodeText } from '../../assets/decode-text.ts';

/** Exporters on Windows write the typeface's name in the machine's code page. No number depends on which that was. */
export function decodeNames(bytes: Uint8Array, file: string): string {
  try {
    return decodeText(bytes, file);
  } catch (error) {
    if (bytes.includes(0)) throw error;
    return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  }
}
