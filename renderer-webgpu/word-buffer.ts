type Words = Float32Array | Int32Array;

const LEAST_WORDS = 256;

/** A GPU buffer of 32-bit words. It grows when it must, and never shrinks, so a steady frame allocates nothing. */
export class WordBuffer {
  buffer: GPUBuffer;
  readonly #device: GPUDevice;
  readonly #usage: number;
  /** What `sync` has put in the buffer. */
  #mirror = new Int32Array(0);

  constructor(device: GPUDevice, usage: number) {
    this.#device = device;
    this.#usage = usage | GPUBufferUsage.COPY_DST;
    this.buffer = device.createBuffer({ size: LEAST_WORDS * 4, usage: this.#usage });
  }

  /** Returns whether the buffer had to be replaced by an empty one. */
  reserve(words: number): boolean {
    if (words * 4 <= this.buffer.size) return false;
    this.buffer.destroy();
    this.buffer = this.#device.createBuffer({ size: Math.ceil(words * 1.5) * 4, usage: this.#usage });
    this.#mirror = new Int32Array(0);
    return true;
  }

  /** Uploads a range of `words` to the same place in the buffer. */
  write(words: Words, from: number, to: number): void {
    if (to > from)
      this.#device.queue.writeBuffer(this.buffer, from * 4, words as Int32Array<ArrayBuffer>, from, to - from);
  }

  /** For data that comes with no hint: uploads from the first word that differs to the last. Do not mix with `write`. */
  sync(words: Words): void {
    this.reserve(words.length);
    if (this.#mirror.length < words.length) this.#mirror = new Int32Array(this.buffer.size / 4);
    const mirror = this.#mirror;
    const bits = new Int32Array(words.buffer, words.byteOffset, words.length);
    const from = bits.findIndex((word, at) => word !== mirror[at]);
    if (from < 0) return;
    let to = bits.length;
    while (bits[to - 1] === mirror[to - 1]) to--;
    mirror.set(bits.subarray(from, to), from);
    this.write(mirror, from, to);
  }
}
