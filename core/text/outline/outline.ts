/** The points that follow the pen: two numbers for a line, four for a quadratic curve, six for a cubic one. */
export type Stroke = readonly number[];

/** A closed loop. Its first stroke is only the point at which it begins. */
export type Contour = readonly Stroke[];

/** A glyph's shape in the font's units, with y up, and a box that holds it. */
export interface Outline {
  readonly contours: readonly Contour[];
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly top: number;
}

/** In pixels: how far a straight piece may be from its curve. */
const TOLERANCE = 0.04;

/** Null for a glyph that shows nothing. */
export function outlineFrom(contours: readonly Contour[]): Outline | null {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const stroke of contours.flat()) {
    for (let i = 0; i < stroke.length; i += 2) {
      left = Math.min(left, stroke[i]);
      right = Math.max(right, stroke[i]);
      bottom = Math.min(bottom, stroke[i + 1]);
      top = Math.max(top, stroke[i + 1]);
    }
  }
  const area = (right - left) * (top - bottom);
  return right > left && area > 0 && area < Infinity ? { contours, left, bottom, right, top } : null;
}

/** Straight edges as x0, y0, x1, y1 in pixels with y down, for a glyph whose origin is at (originX, originY). */
export function flatten({ contours }: Outline, scale: number, originX: number, originY: number): number[] {
  const edges: number[] = [];
  for (const contour of contours) {
    const strokes = contour.map((stroke) =>
      stroke.map((value, i) => (i % 2 === 0 ? originX + value * scale : originY - value * scale)),
    );
    let [x, y] = strokes[0];
    for (const stroke of [...strokes.slice(1), strokes[0]]) {
      const points = [x, y, ...stroke];
      const pieces = piecesFor(points);
      for (let piece = 1; piece <= pieces; piece++) {
        edges.push(x, y);
        x = piece === pieces ? points[points.length - 2] : along(points, 0, piece / pieces);
        y = piece === pieces ? points[points.length - 1] : along(points, 1, piece / pieces);
        edges.push(x, y);
      }
    }
  }
  return edges;
}

/** Wang's formula, from how sharply the control points bend. */
function piecesFor(points: readonly number[]): number {
  const degree = points.length / 2 - 1;
  let bend = 0;
  for (let i = 0; i + 4 < points.length; i += 2) {
    const x = points[i] - 2 * points[i + 2] + points[i + 4];
    const y = points[i + 1] - 2 * points[i + 3] + points[i + 5];
    bend = Math.max(bend, Math.sqrt(x * x + y * y));
  }
  return Math.max(1, Math.ceil(Math.sqrt((degree * (degree - 1) * bend) / (8 * TOLERANCE))));
}

/** One coordinate of a quadratic or cubic curve. */
function along(points: readonly number[], axis: number, t: number): number {
  const s = 1 - t;
  const quadratic = (at: number): number => s * s * points[at] + 2 * s * t * points[at + 2] + t * t * points[at + 4];
  return points.length === 6 ? quadratic(axis) : s * quadratic(axis) + t * quadratic(axis + 2);
}
