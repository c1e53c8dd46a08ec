import { Node, World } from 'kinora';
import { PhysicsBody, PhysicsScene } from 'kinora/physics';
import { SIZE } from './stage.ts';

export const DEAD = { density: 1, restitution: 0, friction: 0 };
export const ALL = 0xffffffff;
export const sized = (width, height = width) => ({ width, height });

/** A running physics scene. The functions that add to it return the body. */
export function lab(settings = {}, options = {}) {
  const world = new World({ size: SIZE, ...options });
  const scene = new PhysicsScene();
  const physics = Object.assign(scene.physicsWorld, settings);
  world.director.runWithScene(scene);

  const put = (body, x = 0, y = 0, properties = {}, parent = scene) => {
    const node = Object.assign(new Node(), { x, y });
    parent.addChild(node);
    return Object.assign(node.addComponent(body), properties);
  };
  const ball = (x, y, properties = {}, material = DEAD) =>
    put(PhysicsBody.createCircle(10, material), x, y, properties);
  const box = (x, y, properties = {}, material = DEAD) =>
    put(PhysicsBody.createBox(sized(20), material), x, y, properties);
  /** Its top is at y = 0. */
  const floor = (properties = {}, material = DEAD) =>
    put(PhysicsBody.createBox(sized(10_000, 20), material), 0, -10, { dynamic: false, ...properties });
  const nail = (x = 0, y = 0) => put(new PhysicsBody(), x, y, { dynamic: false });

  /** Steps for some seconds, and returns what `read` gave after each tick. */
  const run = (seconds, read = () => {}) =>
    Array.from({ length: Math.round(seconds * world.tickRate) }, () => {
      world.step();
      return read();
    });
  return { world, scene, physics, put, ball, box, floor, nail, run };
}

export const weightless = (settings = {}) => lab({ gravity: { x: 0, y: 0 }, ...settings });

/** In seconds, from the times at which samples a tick apart rise through 0. */
export function periodOf(samples) {
  const rises = samples.flatMap((value, i) =>
    i > 0 && samples[i - 1] < 0 && value >= 0 ? i - value / (value - samples[i - 1]) : [],
  );
  return (rises.at(-1) - rises[0]) / (rises.length - 1) / 60;
}

/** How far a value is from the right one, as a share of that. */
export const errorOf = (actual, expected) => Math.abs(actual / expected - 1);
