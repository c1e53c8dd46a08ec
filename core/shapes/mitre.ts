import type { Path } from './path.ts';

/** Where the two edges at a point of a path meet once each is moved sideways, counted from that point. */
export class Mitre {
  x = 0;
  y = 0;

  /** The distances are to the left, for the edge that arrives and the one that leaves. */
  find(path: Path, point: number, arriving: number, leaving: number): void {
    const before = path.before(point);
    const alongX = path.alongX(before);
    const alongY = path.alongY(before);
    const sine = path.sineAt(point);
    // Edges that are all but parallel meet anywhere, and the point beside this one will do.
    const ahead = Math.abs(sine) < 1e-4 ? 0 : (arriving * path.cosineAt(point) - leaving) / sine;
    this.x = alongX * ahead - alongY * arriving;
    this.y = alongY * ahead + alongX * arriving;
  }
}
