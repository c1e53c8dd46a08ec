import { faded } from '../draw/packed-color.ts';
import type { Triangles } from '../draw/triangles.ts';
import { fillCore } from './fill-core.ts';
import { Mitre } from './mitre.ts';
import type { Path } from './path.ts';
import type { PixelGauge } from './pixel-gauge.ts';

/** In pixels: how far the fringe may reach from a sharp corner. */
const LONGEST_SPIKE = 2;

/**
 * Fills closed paths. Renderers do not smooth a mesh's edges, so the solid core stops half a pixel short of the path,
 * and a fringe fades from there to half a pixel beyond it.
 */
export class Filler {
  readonly #mesh: Triangles;
  readonly #gauge: PixelGauge;
  readonly #mitre = new Mitre();

  constructor(mesh: Triangles, gauge: PixelGauge) {
    this.#mesh = mesh;
    this.#gauge = gauge;
  }

  fill(path: Path, color: number): void {
    if (!path.isClosed) return;
    const mesh = this.#mesh;
    const { count } = path;
    const area = signedArea(path);
    const winding = Math.sign(area);
    const isConvex = turnsOneWay(path, winding);
    // A sliver under a pixel thick has no room for the inner half of the fringe, and is made faint instead. A concave
    // shape may be thin in one part only, so it is faint only if it is a speck.
    const pixels = Math.abs(area) * this.#gauge.area;
    const thickness = Math.min(isConvex ? (2 * pixels) / this.#perimeter(path) : pixels, 1);
    if (!(thickness > 0)) return;

    const core = mesh.vertexCount;
    const rim = core + count;
    this.#addRing(path, winding * thickness, faded(color, thickness));
    this.#addRing(path, winding * (thickness - 2), faded(color, 0));
    for (let point = 0; point < count; point++) {
      const before = path.before(point);
      mesh.addQuad(core + before, core + point, rim + point, rim + before);
    }
    fillCore({ mesh, first: core, path, winding, isConvex });
  }

  /** Adds the path's points, moved to its left by a number of half pixels. */
  #addRing(path: Path, halfPixels: number, color: number): void {
    const gauge = this.#gauge;
    const mitre = this.#mitre;
    const last = path.count - 1;
    let arriving = halfPixels * gauge.halfPixel(-path.alongY(last), path.alongX(last));
    for (let point = 0; point <= last; point++) {
      const leaving = halfPixels * gauge.halfPixel(-path.alongY(point), path.alongX(point));
      mitre.find(path, point, arriving, leaving);
      const share = Math.min(LONGEST_SPIKE / gauge.lengthOf(mitre.x, mitre.y), 1);
      this.#mesh.addVertex(path.x(point) + mitre.x * share, path.y(point) + mitre.y * share, color);
      arriving = leaving;
    }
  }

  /** In pixels. */
  #perimeter(path: Path): number {
    let sum = 0;
    for (let edge = 0; edge < path.count; edge++) {
      sum += path.length(edge) * this.#gauge.lengthOf(path.alongX(edge), path.alongY(edge));
    }
    return sum;
  }
}

/** Positive if the path runs anticlockwise. */
function signedArea(path: Path): number {
  let sum = 0;
  for (let edge = 0; edge < path.count; edge++) {
    const x = path.x(edge) - path.x(0);
    const y = path.y(edge) - path.y(0);
    sum += (x * path.alongY(edge) - y * path.alongX(edge)) * path.length(edge);
  }
  return sum / 2;
}

function turnsOneWay(path: Path, winding: number): boolean {
  for (let point = 0; point < path.count; point++) if (path.sineAt(point) * winding < 0) return false;
  return true;
}
