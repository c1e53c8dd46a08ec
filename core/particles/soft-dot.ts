import { Texture } from '../draw/texture.ts';

const SIDE = 32;

function softDot(): Texture {
  const rgba = new Uint8Array(SIDE * SIDE * 4).fill(255);
  for (let i = 0; i < SIDE * SIDE; i++) {
    const x = (2 * (i % SIDE) + 1) / SIDE - 1;
    const y = (2 * Math.floor(i / SIDE) + 1) / SIDE - 1;
    const nearness = Math.max(1 - Math.sqrt(x * x + y * y), 0);
    rgba[i * 4 + 3] = Math.round(255 * nearness * nearness * (3 - 2 * nearness));
  }
  return Texture.fromPixels(SIDE, SIDE, rgba, { name: 'soft dot' });
}

/** What a system with no texture shows. All of them share it, so that a renderer holds one copy. Games never see it. */
export const SOFT_DOT = /* @__PURE__ */ softDot();
