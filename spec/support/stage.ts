import { Node, Scene, Texture, World } from 'kinora';

export const SIZE = { width: 480, height: 320 };

/** A world with an empty scene running. */
export function stage(options = {}) {
  const world = new World({ size: SIZE, ...options });
  const scene = new Scene();
  world.director.runWithScene(scene);
  const add = (properties = {}, parent = scene, node = new Node()) => {
    parent.addChild(Object.assign(node, properties));
    return node;
  };
  const steps = (count) => {
    for (let i = 0; i < count; i++) world.step();
  };
  const touch = (type, x = 5, y = 5, id = 0) => world.step([{ type: `touch${type}`, id, x, y }]);
  return { world, scene, add, steps, touch };
}

/** A texture from rows of [r, g, b, a]. */
export function textureOf(rows, options = {}) {
  return Texture.fromPixels(rows[0].length, rows.length, rows.flat(2), options);
}

export function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

export const bytesOf = (text) => new TextEncoder().encode(text);
