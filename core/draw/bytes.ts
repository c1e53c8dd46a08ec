// Little-endian binary writing and reading. Arrays and text go behind their length.

import { KinoraError } from '../errors/errors.ts';

export class ByteWriter {
  #bytes = new Uint8Array(1024);
  #view = new DataView(this.#bytes.buffer);
  #length = 0;

  word(value: number): void {
    const at = this.#claim(4);
    this.#view.setInt32(at, value, true);
  }

  double(value: number): void {
    const at = this.#claim(8);
    this.#view.setFloat64(at, value, true);
  }

  /** Floats go by their bits. */
  words(array: Int32Array | Float32Array): void {
    this.word(array.length);
    for (const word of new Int32Array(array.buffer, array.byteOffset, array.length)) this.word(word);
  }

  text(text: string): void {
    this.words(Int32Array.from({ length: text.length }, (_, i) => text.charCodeAt(i)));
  }

  bytes(bytes: Uint8Array): void {
    this.word(bytes.length);
    const at = this.#claim(bytes.length);
    this.#bytes.set(bytes, at);
  }

  finish(): Uint8Array {
    return this.#bytes.slice(0, this.#length);
  }

  #claim(count: number): number {
    const at = this.#length;
    this.#length += count;
    if (this.#length > this.#bytes.length) {
      const larger = new Uint8Array(this.#length * 2);
      larger.set(this.#bytes);
      this.#bytes = larger;
      this.#view = new DataView(larger.buffer);
    }
    return at;
  }
}

export class ByteReader {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #what: string;
  #at = 0;

  constructor(bytes: Uint8Array, what: string) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    this.#what = what;
  }

  word(): number {
    return this.#view.getInt32(this.#take(4), true);
  }

  double(): number {
    return this.#view.getFloat64(this.#take(8), true);
  }

  /** A count of items of at least `itemBytes` each, refused before anything is allocated if they cannot be there. */
  count(itemBytes: number): number {
    const count = this.word() >>> 0;
    this.#need(count * itemBytes);
    return count;
  }

  words(): Int32Array {
    return Int32Array.from({ length: this.count(4) }, () => this.word());
  }

  text(): string {
    return Array.from(this.words(), (unit) => String.fromCharCode(unit)).join('');
  }

  bytes(): Uint8Array {
    const from = this.#take(this.count(1));
    return new Uint8Array(this.#bytes.subarray(from, this.#at));
  }

  #take(count: number): number {
    this.#need(count);
    this.#at += count;
    return this.#at - count;
  }

  #need(count: number): void {
    if (this.#at + count > this.#bytes.length) {
      throw new KinoraError(
        `${this.#what} is cut short: byte ${this.#at} needs ${count} more, of ${this.#bytes.length}`,
      );
    }
  }
}
