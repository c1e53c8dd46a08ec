import { Quad } from '../../core/draw/draw-list.ts';
import { Color, type ParticleConfig, ParticleSystem, particleEffect, Scene, World } from '../../core/index.ts';
import type { Exhibit, Inspection, Subject } from './inspection.ts';

const SIZE = { width: 512, height: 512 };
const LONGEST_WAIT_TICKS = 300;

export async function inspect({ path, load }: Subject): Promise<Inspection> {
  const effect = await load(particleEffect(path));
  const { texture, ...settings } = effect;
  const { totalParticles, duration, emissionRate, emitterMode, blendMode, life, lifeVar } = new ParticleSystem(effect);
  const image = texture ? { name: texture.name, width: texture.width, height: texture.height } : null;
  return {
    facts: { maxParticles: totalParticles, ...settings, emissionRate, texture: image },
    summary: [
      `Particle effect in ${emitterMode} mode, of up to ${totalParticles} particles`,
      `Emits ${duration < 0 ? 'for ever' : `for ${short(duration)} s`}, and each lives ${short(life)} ± ${short(lifeVar)} s`,
      `Blend mode: ${blendMode}`,
      `Texture: ${image ? `${image.width} × ${image.height} pixels, from ${image.name}` : 'none'}`,
    ],
    exhibit: () => exhibitOf(effect),
  };
}

function short(value: number): number {
  return Number(value.toPrecision(3));
}

function exhibitOf(effect: ParticleConfig): Exhibit {
  const centered = () => new ParticleSystem(effect, { position: { x: SIZE.width / 2, y: SIZE.height / 2 } });
  // Light shows best on black, and shade on white. Ordinary paint may be either.
  const backgrounds = { add: Color.BLACK, screen: Color.BLACK, multiply: Color.WHITE, normal: { r: 48, g: 52, b: 64 } };
  const background = backgrounds[effect.blendMode ?? 'normal'];
  return { size: SIZE, node: centered(), background, ticks: fullestTick(centered()) };
}

/** When the particles in view are both many and far-flung. A burst is still a dot at first, and soon gone. */
function fullestTick(system: ParticleSystem): number {
  const world = new World({ size: SIZE });
  world.director.runWithScene(new Scene().addChild(system));
  let best = { tick: 1, spread: 0 };
  while (world.tick < LONGEST_WAIT_TICKS && (system.isActive || system.particleCount > 0)) {
    world.step();
    const { quads } = world.draw();
    let spread = 0;
    for (let at = 0; at < quads.length; at += Quad.stride) {
      const x = quads[at + Quad.topRightX] + quads[at + Quad.bottomLeftX] - SIZE.width;
      const y = quads[at + Quad.topRightY] + quads[at + Quad.bottomLeftY] - SIZE.height;
      spread += 1 + Math.sqrt(Math.hypot(x, y));
    }
    if (spread > best.spread) best = { tick: world.tick, spread };
  }
  return best.tick;
}
