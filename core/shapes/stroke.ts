import { faded } from '../draw/packed-color.ts';
import type { Triangles } from '../draw/triangles.ts';
import { atan2 } from '../math/inverse-trigonometry.ts';
import { cos, sin } from '../math/trigonometry.ts';
import { Mitre } from './mitre.ts';
import { chordsOfCircle, FLATNESS, type Path } from './path.ts';
import type { PixelGauge } from './pixel-gauge.ts';

const LEFT = 1;
const RIGHT = -1;

/** A closed path's corner is rounded, not pointed, once it turns by more than about 150 degrees. */
const LEAST_POINTED_COSINE = -0.875;

/** A rib's vertices are the left rim, the left core, the right rim and the right core. */
export const RIB_SIZE = 4;

/** Fills the strip between the ribs that start at these two vertices: a solid core, and a fringe on either side. */
export function joinRibs(mesh: Triangles, from: number, to: number): void {
  mesh.addQuad(from, to, to + 1, from + 1);
  mesh.addQuad(from + 1, to + 1, to + 3, from + 3);
  mesh.addQuad(from + 3, to + 3, to + 2, from + 2);
}

/**
 * Strokes paths as one strip of ribs, so that no pixel at a joint is painted twice. An open path has round ends and
 * joints, and a closed one pointed corners. A line under a pixel wide is drawn a pixel wide, and that much fainter.
 */
export class Stroker {
  readonly #mesh: Triangles;
  readonly #gauge: PixelGauge;
  readonly #mitre = new Mitre();
  #radius = 0;
  #color = 0;
  /** In radians: the most that one chord of a round end or joint may span. */
  #step = 0;
  /** The first vertex of the last rib, or -1 before the first. */
  #lastRib = -1;

  constructor(mesh: Triangles, gauge: PixelGauge) {
    this.#mesh = mesh;
    this.#gauge = gauge;
  }

  /** Returns false if a joint was so tight that the strip lies on itself there. */
  stroke(path: Path, width: number, color: number): boolean {
    this.#radius = width / 2;
    this.#color = color;
    this.#step = (2 * Math.PI) / chordsOfCircle(this.#radius * this.#gauge.magnification);
    this.#lastRib = -1;
    const firstRib = this.#mesh.vertexCount;
    const last = path.count - 1;
    let liesFlat = true;

    if (!path.isClosed) this.#cap(path, 0, 0, true);
    for (let point = path.isClosed ? 0 : 1; point < path.edgeCount; point++) {
      const hasRoom = this.#hasRoom(path, point);
      const isPointed = this.#isPointed(path, point);
      if (hasRoom && isPointed) this.#pointedJoint(path, point);
      else this.#sweptJoint(path, point, hasRoom, isPointed);
      liesFlat &&= hasRoom;
    }
    if (path.isClosed) joinRibs(this.#mesh, this.#lastRib, firstRib);
    else this.#cap(path, last, last - 1, false);
    return liesFlat;
  }

  /** Whether the inside of the bend takes no more than its half of either edge. */
  #hasRoom(path: Path, point: number): boolean {
    const before = path.before(point);
    const reach = Math.max(this.#rim(this.#halfPixel(path, before)), this.#rim(this.#halfPixel(path, point)));
    const room = Math.min(path.length(before), path.length(point)) / 2;
    return reach * Math.abs(path.sineAt(point)) < room * (1 + path.cosineAt(point)) - 1e-9 * room;
  }

  /** A bend so slight that a point cannot be told from an arc gets the point, which is cheaper. */
  #isPointed(path: Path, point: number): boolean {
    const cosine = path.cosineAt(point);
    const overshoot = this.#radius * (Math.sqrt(2 / (1 + cosine)) - 1) * this.#gauge.magnification;
    return overshoot < FLATNESS || (path.isClosed && cosine > LEAST_POINTED_COSINE);
  }

  #pointedJoint(path: Path, point: number): void {
    this.#pointedSide(path, point, LEFT);
    this.#pointedSide(path, point, RIGHT);
    this.#endRib();
  }

  /**
   * The outside of the bend sweeps round, or by way of its point. The inside stays on its corner if it has room, and
   * otherwise sweeps too.
   */
  #sweptJoint(path: Path, point: number, hasRoom: boolean, isPointed: boolean): void {
    const turn = atan2(path.sineAt(point), path.cosineAt(point));
    const chords = isPointed ? 2 : Math.ceil(Math.abs(turn) / this.#step);
    const alongX = path.alongX(path.before(point));
    const alongY = path.alongY(path.before(point));
    for (let chord = 0; chord <= chords; chord++) {
      const angle = (turn * chord) / chords;
      const leftX = -alongY * cos(angle) - alongX * sin(angle);
      const leftY = alongX * cos(angle) - alongY * sin(angle);
      const isAtPoint = isPointed && chord === 1;
      if (turn > 0 ? hasRoom : isAtPoint) this.#pointedSide(path, point, LEFT);
      else this.#roundSide(path, point, leftX, leftY);
      if (turn > 0 ? isAtPoint : hasRoom) this.#pointedSide(path, point, RIGHT);
      else this.#roundSide(path, point, -leftX, -leftY);
      this.#endRib();
    }
  }

  /** Half a disc, as ribs from its tip to its full width, or back. */
  #cap(path: Path, point: number, edge: number, isStart: boolean): void {
    const alongX = path.alongX(edge);
    const alongY = path.alongY(edge);
    const chords = Math.round(Math.PI / 2 / this.#step);
    for (let chord = 0; chord <= chords; chord++) {
      const angle = (isStart ? chord : chords - chord) * this.#step;
      const ahead = isStart ? -cos(angle) : cos(angle);
      const aside = sin(angle);
      this.#roundSide(path, point, alongX * ahead - alongY * aside, alongY * ahead + alongX * aside);
      this.#roundSide(path, point, alongX * ahead + alongY * aside, alongY * ahead - alongX * aside);
      this.#endRib();
    }
  }

  /** Half a rib, from a point outwards along a unit vector. */
  #roundSide(path: Path, point: number, outX: number, outY: number): void {
    const half = this.#gauge.halfPixel(outX, outY);
    const [x, y, rim, core] = [path.x(point), path.y(point), this.#rim(half), this.#core(half)];
    this.#mesh.addVertex(x + outX * rim, y + outY * rim, faded(this.#color, 0));
    this.#mesh.addVertex(x + outX * core, y + outY * core, this.#coreColor(half));
  }

  /** Half a rib, from a point to where the sides of its two edges meet. */
  #pointedSide(path: Path, point: number, side: number): void {
    const mitre = this.#mitre;
    const arriving = this.#halfPixel(path, path.before(point));
    const leaving = this.#halfPixel(path, point);
    mitre.find(path, point, side * this.#rim(arriving), side * this.#rim(leaving));
    this.#mesh.addVertex(path.x(point) + mitre.x, path.y(point) + mitre.y, faded(this.#color, 0));
    mitre.find(path, point, side * this.#core(arriving), side * this.#core(leaving));
    this.#mesh.addVertex(path.x(point) + mitre.x, path.y(point) + mitre.y, this.#coreColor((arriving + leaving) / 2));
  }

  #endRib(): void {
    const rib = this.#mesh.vertexCount - RIB_SIZE;
    if (this.#lastRib >= 0) joinRibs(this.#mesh, this.#lastRib, rib);
    this.#lastRib = rib;
  }

  #halfPixel(path: Path, edge: number): number {
    return this.#gauge.halfPixel(-path.alongY(edge), path.alongX(edge));
  }

  #rim(halfPixel: number): number {
    return Math.max(this.#radius, halfPixel) + halfPixel;
  }

  #core(halfPixel: number): number {
    return Math.max(this.#radius - halfPixel, 0);
  }

  #coreColor(halfPixel: number): number {
    return faded(this.#color, Math.min(this.#radius / halfPixel, 1));
  }
}
