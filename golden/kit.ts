// What the golden scenes are made of.

import { type ColorWithAlpha, defineGame, type Game, type Node, Scene, Texture } from 'kinora';

export type Rgba = readonly [number, number, number, number];

export function paintTexture(width: number, height: number, at: (x: number, y: number) => Rgba): Texture {
  const pixels = Array.from({ length: width * height }, (_, i) => at(i % width, Math.floor(i / width)));
  return Texture.fromPixels(width, height, pixels.flat());
}

/** 16 × 16, with no symmetry: a white F on blue, and a red corner at the top right. */
export function letterF(): Texture {
  return paintTexture(16, 16, (x, y) => {
    const isStem = x >= 3 && x < 6 && y >= 2 && y < 14;
    const isArm = x >= 3 && ((y >= 2 && y < 5 && x < 12) || (y >= 7 && y < 10 && x < 10));
    if (isStem || isArm) return [255, 255, 255, 255];
    return x >= 13 && y < 3 ? [230, 50, 50, 255] : [50, 100, 200, 255];
  });
}

/** A white disc with a soft edge. Its see-through texels are black, which shows if a backend filters them in. */
export function disc(size = 32): Texture {
  return paintTexture(size, size, (x, y) => {
    const [dx, dy] = [x + 0.5 - size / 2, y + 0.5 - size / 2];
    const alpha = Math.min(255, (size / 2 - Math.sqrt(dx * dx + dy * dy)) * 80);
    return alpha > 0 ? [255, 255, 255, alpha] : [0, 0, 0, 0];
  });
}

/** Pale and dark squares, which redden to the right and show how a picture was bent. */
export function chequer(width: number, height: number, side = 8): Texture {
  return paintTexture(width, height, (x, y) => {
    const isPale = (Math.floor(x / side) + Math.floor(y / side)) % 2 === 0;
    return isPale ? [235, 225, 200, 255] : [70 + (150 * x) / width, 110, 190 - (120 * x) / width, 255];
  });
}

export function set<N extends Node>(node: N, properties: Partial<N>): N {
  return Object.assign(node, properties);
}

const SLATE = { r: 36, g: 40, b: 52 };

export function goldenScene(name: string, nodes: () => Node[], background: ColorWithAlpha = SLATE): Game {
  return defineGame({
    name,
    size: { width: 161, height: 121 },
    background,
    start(world) {
      const scene = new Scene();
      for (const node of nodes()) scene.addChild(node);
      world.director.runWithScene(scene);
    },
  });
}
