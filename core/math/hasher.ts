import { avalanche, HEX_DIGITS, rotateLeft } from './bits.ts';

/** An enum, because a bundler writes its members into the code, where it would make a variable of a constant. */
enum Factor {
  left = 0x9e3779b1,
  right = 0x85ebca77,
}

/**
 * A streaming 64-bit hash over 32-bit words, for noticing change and not for security. Each word permutes the state,
 * so streams that differ in one word never collide. Stored logs depend on every bit of it.
 */
export class Hasher {
  left = 0;
  right = 0;
  readonly #double = new DataView(new ArrayBuffer(8));

  constructor() {
    this.reset();
  }

  /** Starts again, from the first bits of π. */
  reset(): this {
    this.left = 0x243f6a88;
    this.right = 0x13198a2e;
    return this;
  }

  word(word: number): this {
    const left = rotateLeft(Math.imul(this.left ^ word, Factor.left), 15);
    const right = rotateLeft(Math.imul(this.right ^ left, Factor.right), 13);
    this.left = (left + right) | 0;
    this.right = right;
    return this;
  }

  /** -0 counts as 0, and all NaNs as one. */
  number(value: number): this {
    if (Number.isNaN(value)) return this.word(0x7ff80000).word(0);
    this.#double.setFloat64(0, value + 0);
    return this.word(this.#double.getInt32(0)).word(this.#double.getInt32(4));
  }

  text(text: string): this {
    // `word` for each, on locals, as names are most of what a scene's hash takes in.
    let { left, right } = this.word(text.length);
    for (let i = 0; i < text.length; i++) {
      left = rotateLeft(Math.imul(left ^ text.charCodeAt(i), Factor.left), 15);
      right = rotateLeft(Math.imul(right ^ left, Factor.right), 13);
      left = (left + right) | 0;
    }
    this.left = left;
    this.right = right;
    return this;
  }

  bytes(bytes: Uint8Array): this {
    this.word(bytes.length);
    // Past the end an index gives undefined, which shifts as 0.
    for (let i = 0; i < bytes.length; i += 4) {
      this.word(bytes[i] | (bytes[i + 1] << 8) | (bytes[i + 2] << 16) | (bytes[i + 3] << 24));
    }
    return this;
  }

  /** Sixteen hex digits. */
  hex(): string {
    const high = avalanche(this.left);
    const low = avalanche(this.right ^ high);
    // Joined from pieces, it would be a rope that must be flattened to be compared.
    const codes = [];
    for (let i = 0; i < 16; i++) codes.push(HEX_DIGITS.charCodeAt(((i < 8 ? high : low) << (4 * i)) >>> 28));
    return String.fromCharCode(...codes);
  }
}

export function digestOf(bytes: Uint8Array): string {
  return new Hasher().bytes(bytes).hex();
}
