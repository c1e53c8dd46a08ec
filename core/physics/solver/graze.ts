import { Point } from '../../math/point.ts';
import type { Contact, Fixture } from './planck.js';
import { SLOP } from './units.ts';

/**
 * Whether two polygons meet only corner to corner, so that they would clear each other if they went on. The solver puts
 * a skin around each, on which a box that slides along a row of tiles would otherwise catch at every seam.
 */
export function isGraze(contact: Contact): boolean {
  const [a, b] = [contact.getFixtureA(), contact.getFixtureB()];
  if (a.getType() !== 'polygon' || b.getType() !== 'polygon') return false;
  const normal = contact.getWorldManifold(null)?.normal ?? Point.ZERO;
  const across = { x: -normal.y, y: normal.x };
  const [[leastA, mostA], [leastB, mostB]] = [spanOf(a, across), spanOf(b, across)];
  return Math.min(mostA - leastB, mostB - leastA) < SLOP / 2;
}

function spanOf(fixture: Fixture, axis: Point): [number, number] {
  const body = fixture.getBody();
  const corners: readonly Point[] = Reflect.get(fixture.getShape(), 'm_vertices');
  const places = corners.map((corner) => Point.dot(body.getWorldPoint(corner), axis));
  return [Math.min(...places), Math.max(...places)];
}
