// How much of each pixel a shape covers. These loops run for every pixel of every glyph, so they are plain and index-based.

/** Values from 0 to 1, row by row from the top left. */
export interface Coverage {
  readonly width: number;
  readonly height: number;
  readonly values: Float32Array;
}

/** A pixel is crossed by this many scan lines, along each of which it has this many steps. */
const LINES = 16;
const STEPS = 256;

/**
 * Fills by the non-zero rule. Summing the edges' signed areas would be simpler, but counts twice where contours
 * overlap, as they do in most newer fonts. The edges must keep a pixel clear of the sides.
 */
export function fill(edges: readonly number[], width: number, height: number): Coverage {
  const values = new Float32Array(width * height);
  const { crossings, ends } = crossingsOf(edges, height * LINES);
  for (let line = 0, at = 0; line < ends.length; line++) {
    sortPart(crossings, at, ends[line]);
    const row = Math.floor(line / LINES) * width;
    for (let winding = 0; at < ends[line]; at++) {
      const wasInside = winding !== 0;
      winding += crossings[at] & 1 ? 1 : -1;
      if (wasInside && winding !== 0) continue;
      // Only the change of coverage is noted here. It holds for the rest of the row.
      const x = (crossings[at] >> 1) / STEPS;
      const column = Math.floor(x);
      const change = (wasInside ? -1 : 1) / LINES;
      values[row + column] += change * (column + 1 - x);
      values[row + column + 1] += change * (x - column);
    }
  }
  for (let row = 0; row < values.length; row += width) {
    for (let at = row + 1; at < row + width; at++) values[at] += values[at - 1];
  }
  return { width, height, values };
}

/** Where the edges cross each scan line, in steps, doubled and plus 1 for an edge that goes down. `ends` parts the lines. */
function crossingsOf(edges: readonly number[], lineCount: number): { crossings: Int32Array; ends: Int32Array } {
  const lineBelow = (y: number): number => Math.ceil(y * LINES - 0.5);
  const ends = new Int32Array(lineCount);
  for (let at = 0; at < edges.length; at += 4) {
    const end = lineBelow(Math.max(edges[at + 1], edges[at + 3]));
    for (let line = lineBelow(Math.min(edges[at + 1], edges[at + 3])); line < end; line++) ends[line]++;
  }
  // Each count becomes its line's start, and moves on to its end as the line is written.
  let total = 0;
  for (let line = 0; line < lineCount; line++) {
    total += ends[line];
    ends[line] = total - ends[line];
  }
  const crossings = new Int32Array(total);
  for (let at = 0; at < edges.length; at += 4) {
    const [x0, y0, x1, y1] = [edges[at], edges[at + 1], edges[at + 2], edges[at + 3]];
    const end = lineBelow(Math.max(y0, y1));
    for (let line = lineBelow(Math.min(y0, y1)); line < end; line++) {
      const x = x0 + (((line + 0.5) / LINES - y0) / (y1 - y0)) * (x1 - x0);
      crossings[ends[line]++] = Math.round(x * STEPS) * 2 + (y1 > y0 ? 1 : 0);
    }
  }
  return { crossings, ends };
}

/** By insertion, as a line has only a few crossings. */
function sortPart(numbers: Int32Array, start: number, end: number): void {
  for (let next = start + 1; next < end; next++) {
    const number = numbers[next];
    let at = next;
    for (; at > start && numbers[at - 1] > number; at--) numbers[at] = numbers[at - 1];
    numbers[at] = number;
  }
}

/** Adds whatever is within `radius` of an edge, which rounds the corners. */
export function grow({ width, height, values }: Coverage, edges: readonly number[], radius: number): void {
  // A hairline must fade away with its width, though half of each pixel on the edge is within any radius.
  const strength = Math.min(1, 2 * radius);
  const reach = Math.max(radius, 0.5) + 0.5;
  const grown = new Float32Array(values.length);
  for (let at = 0; at < edges.length; at += 4) {
    const [x0, y0, x1, y1] = [edges[at], edges[at + 1], edges[at + 2], edges[at + 3]];
    const [dx, dy] = [x1 - x0, y1 - y0];
    const squaredLength = dx * dx + dy * dy || 1;
    const left = Math.max(0, Math.floor(Math.min(x0, x1) - reach));
    const right = Math.min(width, Math.max(x0, x1) + reach);
    const bottom = Math.min(height, Math.max(y0, y1) + reach);
    for (let row = Math.max(0, Math.floor(Math.min(y0, y1) - reach)); row < bottom; row++) {
      for (let column = left, pixel = row * width + left; column < right; column++, pixel++) {
        if (grown[pixel] === 1 || values[pixel] === 1) continue;
        const x = column + 0.5 - x0;
        const y = row + 0.5 - y0;
        const t = Math.min(1, Math.max(0, (x * dx + y * dy) / squaredLength));
        const distance = Math.sqrt((x - t * dx) * (x - t * dx) + (y - t * dy) * (y - t * dy));
        grown[pixel] = Math.max(grown[pixel], Math.min(1, reach - distance));
      }
    }
  }
  for (let pixel = 0; pixel < values.length; pixel++) {
    values[pixel] += Math.max(0, grown[pixel] - values[pixel]) * strength;
  }
}

/** Three box blurs come close to a Gaussian one, at a cost that does not grow with the radius. */
const BOXES = 3;

/** Spreads each pixel over `radius` each way. Nothing lands further off than `blurReach(radius)`. */
export function blur({ width, height, values }: Coverage, radius: number): void {
  const line = new Float64Array(Math.max(width, height));
  for (let pass = 0; pass < BOXES; pass++) {
    for (let row = 0; row < height; row++) blurLine(values, row * width, 1, width, radius / BOXES, line);
    for (let column = 0; column < width; column++) blurLine(values, column, width, height, radius / BOXES, line);
  }
}

export function blurReach(radius: number): number {
  return BOXES * Math.ceil(radius / BOXES);
}

/** A box whose two end pixels count in part, so that the radius need not be whole. */
function blurLine(
  values: Float32Array,
  first: number,
  step: number,
  count: number,
  radius: number,
  line: Float64Array,
) {
  const whole = Math.floor(radius);
  const part = radius - whole;
  for (let i = 0; i < count; i++) line[i] = values[first + i * step];
  let sum = 0;
  for (let i = 0; i <= whole && i < count; i++) sum += line[i];
  for (let i = 0; i < count; i++) {
    const before = i > whole ? line[i - whole - 1] : 0;
    const after = i + whole + 1 < count ? line[i + whole + 1] : 0;
    values[first + i * step] = (sum + part * (before + after)) / (2 * radius + 1);
    sum += after - (i >= whole ? line[i - whole] : 0);
  }
}
