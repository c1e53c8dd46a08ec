type Numbers = Float32Array | Float64Array | Int32Array;

/** A typed array that is filled from the start again each frame, and keeps both its memory and its old contents. */
export class GrowingArray<T extends Numbers> {
  data: T;
  length = 0;
  #view: T;
  readonly #Type: new (
    length: number,
  ) => T;

  constructor(Type: new (length: number) => T) {
    this.#Type = Type;
    this.data = new Type(0);
    this.#view = this.data;
  }

  /** Takes `count` more elements and returns the index of the first. Read `data` only afterwards. */
  claim(count: number): number {
    const first = this.length;
    this.length += count;
    if (this.length > this.data.length) this.#grow(this.length);
    return first;
  }

  push(value: number): void {
    const at = this.claim(1);
    this.data[at] = value;
  }

  /** The filled part. */
  view(): T {
    if (this.#view.length !== this.length || this.#view.buffer !== this.data.buffer) {
      this.#view = this.data.subarray(0, this.length) as T;
    }
    return this.#view;
  }

  #grow(least: number): void {
    const larger = new this.#Type(Math.ceil(least * 1.5) + 64);
    larger.set(this.data);
    this.data = larger;
  }
}
