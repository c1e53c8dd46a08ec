import { refuse } from '../errors/checks.ts';
import { KinoraError, messageOf } from '../errors/errors.ts';
import { Point } from '../math/point.ts';
import { Rect } from '../math/rect.ts';
import { Node } from '../scene/node.ts';
import { TileFlags } from '../tilemap/flip-flags.ts';
import type { MapObject } from '../tilemap/map-object.ts';
import type { ObjectGroup } from '../tilemap/object-group.ts';
import { PhysicsBody } from './body.ts';
import { type MaterialLike, toMaterial } from './material.ts';
import type { PhysicsShape } from './shape.ts';
import { PhysicsShapeBox, PhysicsShapeCircle, PhysicsShapeEdgeChain, PhysicsShapePolygon } from './shape-kinds.ts';

/** The custom properties of an object that are given to its shapes, and to its body. */
const OF_SHAPES = ['density', 'restitution', 'friction'];
const OF_BODY = ['dynamic', 'isSensor', 'categoryBitmask', 'collisionBitmask', 'contactTestBitmask', 'group'];

/**
 * Gives each object of a layer a node in that layer, with a body that is not dynamic. A tile object's node is its
 * sprite. Points and text get none. If any object is refused, nothing is added.
 */
export function addBodiesFromObjects(layer: ObjectGroup, material?: MaterialLike): Map<MapObject, PhysicsBody> {
  if (!Array.isArray(layer?.objects)) refuse('addBodiesFromObjects: layer', 'what map.getObjectGroup returns', layer);
  const defaults = toMaterial(material);
  const bodies = new Map<MapObject, PhysicsBody>();
  for (const object of layer.objects.filter(isSolid)) {
    try {
      const shapes = shapesOf(object, { ...defaults, ...pick(object, OF_SHAPES) });
      bodies.set(object, Object.assign(new PhysicsBody(...shapes), { dynamic: false }, pick(object, OF_BODY)));
    } catch (cause) {
      const name = object.name ? ` "${object.name}"` : '';
      throw new KinoraError(`object ${object.id}${name} of the layer "${layer.name}": ${messageOf(cause)}`, { cause });
    }
  }
  for (const [object, body] of bodies) nodeFor(object, layer).addComponent(body);
  return bodies;
}

const isSolid = ({ shape }: MapObject): boolean => shape !== 'point' && shape !== 'text';

function pick({ properties }: MapObject, names: readonly string[]): Record<string, unknown> {
  return Object.fromEntries(Object.entries(properties).filter(([name]) => names.includes(name)));
}

function shapesOf(object: MapObject, material: MaterialLike): PhysicsShape[] {
  const { tile, flags } = object;
  if (!tile) return [shapeOf(object, (point) => Point.subtract(point, Rect.center(object)), material)];
  // These are in the sprite's space, so they are scaled and turned with it. Its flips are only the picture's.
  const { width, height } = tile.rect;
  const inSprite = ({ x, y }: Point): Point => ({
    x: flags & TileFlags.HORIZONTAL ? width / 2 - x : x - width / 2,
    y: flags & TileFlags.VERTICAL ? height / 2 - y : y - height / 2,
  });
  const drawn = tile.objects.filter(isSolid).map((part) => shapeOf(part, inSprite, material));
  return drawn.length > 0 ? drawn : [new PhysicsShapeBox({ width, height }, material)];
}

function shapeOf(object: MapObject, inBody: (point: Point) => Point, material: MaterialLike): PhysicsShape {
  const points = object.points.map(inBody);
  if (object.shape === 'polyline') return new PhysicsShapeEdgeChain(points, material);
  const [center, radius] = [inBody(Rect.center(object)), object.size.width / 2];
  // By its points and not by its size, because an isometric map shows a circle as an ellipse.
  const isRound =
    object.shape === 'ellipse' && points.every((at) => Math.abs(Point.distance(at, center) - radius) < 0.5);
  return isRound ? new PhysicsShapeCircle(radius, material, center) : new PhysicsShapePolygon(points, material);
}

function nodeFor(object: MapObject, layer: ObjectGroup): Node {
  if (object.tile) return layer.getSpriteFor(object);
  const node = Object.assign(new Node(), { name: object.name, position: Rect.center(object) });
  layer.addChild(node);
  return node;
}
