import { KinoraError } from '../errors/errors.ts';

/** Gives up on a file. `readingImage` adds its name and the remedy. */
export function fail(reason: string): never {
  throw new KinoraError(reason);
}

export function cutShort(): never {
  return fail('the file is cut short');
}

/** Reads a file's fields, and refuses the file if one of them lies past its end. */
export class ByteView {
  readonly bytes: Uint8Array;
  readonly isLittleEndian: boolean;

  constructor(bytes: Uint8Array, isLittleEndian = false) {
    this.bytes = bytes;
    this.isLittleEndian = isLittleEndian;
  }

  /** An unsigned number of `size` bytes. */
  number(at: number, size: number): number {
    let value = 0;
    for (let i = 0; i < size; i++) {
      value = value * 256 + (this.bytes[at + (this.isLittleEndian ? size - 1 - i : i)] ?? cutShort());
    }
    return value;
  }

  part(at: number, length: number): Uint8Array {
    return at + length <= this.bytes.length ? this.bytes.subarray(at, at + length) : cutShort();
  }

  text(at: number, length: number): string {
    return String.fromCharCode(...this.part(at, length));
  }
}

export function join(parts: readonly ArrayLike<number>[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}
