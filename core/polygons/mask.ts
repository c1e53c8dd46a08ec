/** Which pixels of a picture are set. Pixel (x, y) is the square from that corner to (x + 1, y + 1), with y down. */
export class Mask {
  readonly width: number;
  readonly height: number;
  readonly bits: Uint8Array;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.bits = new Uint8Array(width * height);
  }

  /** Nothing outside is set. */
  has(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x < this.width && y < this.height && this.bits[y * this.width + x] === 1;
  }

  set(x: number, y: number): void {
    this.bits[y * this.width + x] = 1;
  }

  /** With every pixel set that is within `reach` of a set one, along both axes. */
  grown(reach: number): Mask {
    const { width, height } = this;
    const [wider, grown] = [new Mask(width, height), new Mask(width, height)];
    for (let y = 0; y < height; y++) growLine(this.bits, wider.bits, y * width, 1, width, reach);
    for (let x = 0; x < width; x++) growLine(wider.bits, grown.bits, x, width, height, reach);
    return grown;
  }

  /** Joins pixels that touch only at a corner, so that no two outlines share a point. */
  joinCorners(): void {
    const { width, height, bits } = this;
    const pending: number[] = [];
    const join = (x: number, y: number): void => {
      if (x < 1 || y < 1 || x >= width || y >= height) return;
      const at = y * width + x;
      if (bits[at] !== bits[at - width - 1] || bits[at - 1] !== bits[at - width] || bits[at] === bits[at - 1]) return;
      const gap = bits[at] ? x - 1 : x;
      this.set(gap, y);
      // The new pixel may itself touch another at a corner.
      pending.push(gap, y, gap + 1, y, gap, y + 1, gap + 1, y + 1);
    };
    for (let y = 1; y < height; y++) for (let x = 1; x < width; x++) join(x, y);
    for (let i = 0; i < pending.length; i += 2) join(pending[i], pending[i + 1]);
  }
}

function growLine(from: Uint8Array, to: Uint8Array, start: number, step: number, length: number, reach: number): void {
  for (let i = 0, done = 0; i < length; i++) {
    if (from[start + i * step] === 0) continue;
    const end = Math.min(i + reach + 1, length);
    for (done = Math.max(done, i - reach); done < end; done++) to[start + done * step] = 1;
  }
}
