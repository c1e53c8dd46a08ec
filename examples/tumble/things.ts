// Each of these makes a node with its picture and its body, and returns the body.

import { Color, DrawNode, type Node, Point } from 'kinora';
import { PhysicsBody } from 'kinora/physics';

export const Category = { scenery: 1, ground: 2, gem: 4 } as const;

const WOOD = { density: 0.05, restitution: 0.1, friction: 0.8 };
const EDGE = Color.fromHex('#10162a');

function add(parent: Node, picture: DrawNode, position: Point, body: PhysicsBody): PhysicsBody {
  parent.addChild(Object.assign(picture, { position }));
  body.categoryBitmask = Category.scenery;
  return picture.addComponent(body);
}

export function plank(parent: Node, center: Point, width: number, height: number, color = '#d9a066'): PhysicsBody {
  const rect = { x: -width / 2, y: -height / 2, width, height };
  const picture = new DrawNode().drawRect(rect, Color.fromHex(color), 1, EDGE);
  return add(parent, picture, center, PhysicsBody.createBox(rect, WOOD));
}

export function ball(parent: Node, center: Point, radius: number, color: string): PhysicsBody {
  const picture = new DrawNode()
    .drawDot(Point.ZERO, radius, Color.fromHex(color))
    .drawDot({ x: -radius / 3, y: radius / 3 }, radius / 4, { ...Color.WHITE, a: 150 });
  const body = add(parent, picture, center, PhysicsBody.createCircle(radius, { density: 0.2, restitution: 0.4 }));
  body.angularDamping = 1.5;
  return body;
}

/** It stands on `foot`, and tells when it touches the ground. */
export function gem(parent: Node, foot: Point): PhysicsBody {
  const points = [30, 90, 150, 210, 270, 330].map((degrees) => Point.fromAngle(degrees + 30, 12));
  const picture = new DrawNode()
    .drawPolygon(points, Color.fromHex('#38d9a9'), 1, EDGE)
    .drawPolygon(points.slice(2), Color.fromHex('#96f2d7'));
  const body = add(parent, picture, { x: foot.x, y: foot.y + 11 }, PhysicsBody.createPolygon(points, WOOD));
  return Object.assign(body, { categoryBitmask: Category.gem, contactTestBitmask: Category.ground });
}

export function ground(parent: Node, width: number, top: number): PhysicsBody {
  const body = plank(parent, { x: width / 2, y: top - 50 }, 6 * width, 100, '#3b5249');
  return Object.assign(body, { dynamic: false, categoryBitmask: Category.ground, contactTestBitmask: Category.gem });
}
