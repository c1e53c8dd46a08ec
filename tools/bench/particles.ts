// What particles cost, in milliseconds of processor time. Run: npx tsx tools/bench/particles.ts

import { setImmediate } from 'node:timers/promises';
import { Color, type ParticleConfig, ParticleFlower, Scene, Texture, World } from '../../core/index.ts';
import { createNodeCanvasRenderer } from '../../renderer-node-canvas/index.ts';

const SIZE = { width: 480, height: 320 };
const RUNS = 60;

function worldWith(changes: ParticleConfig): World {
  const world = new World({ size: SIZE });
  world.director.runWithScene(new Scene().addChild(new ParticleFlower(changes)));
  while (world.time < 5) world.step();
  return world;
}

async function report(name: string, work: () => unknown): Promise<void> {
  const repeat = async (): Promise<void> => {
    // The native canvases free their memory only between turns of the event loop.
    for (let run = 0; run < RUNS; run++) await Promise.all([work(), setImmediate()]);
  };
  await repeat();
  const start = process.cpuUsage();
  await repeat();
  const { user, system } = process.cpuUsage(start);
  console.log(`${name}: ${((user + system) / 1000 / RUNS).toFixed(1)}`);
}

const speckles = Uint8Array.from({ length: 64 * 64 * 4 }, (_, i) => i % 251);
const CASES: Record<string, ParticleConfig> = {
  'all white': { startColor: Color.WHITE, startColorVar: Color.BLACK, endColor: Color.WHITE },
  'changing colour, 32 × 32': {},
  'changing colour, 64 × 64': { texture: Texture.fromPixels(64, 64, speckles) },
};
for (const engine of ['skia', 'cairo'] as const) {
  const renderer = await createNodeCanvasRenderer({ ...SIZE, engine });
  for (const [name, changes] of Object.entries(CASES)) {
    const world = worldWith(changes);
    await report(`${engine}, ${name}`, () => {
      world.step();
      renderer.render(world.draw());
      return renderer.readPixels();
    });
  }
  renderer.destroy();
}
