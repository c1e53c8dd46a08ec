import { readFile, writeFile } from 'node:fs/promises';
import { expect } from 'vitest';
import { scratch } from './scratch.ts';

/** Its picture depends on its tick, seed, params and `shade.txt`. The param `vice` makes it misbehave. */
const GAME = `import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { ColorNode, defineGame, Scene } from 'kinora';
import * as z from 'zod/mini';

const here = (name) => new URL(name, import.meta.url);
const announce = () => writeFileSync(here('pid'), String(process.pid));
const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
const VICES = {
  hang() { announce(); for (;;) sleep(1000); },
  wait() { announce(); while (!existsSync(here('go'))) sleep(10); },
  exit: () => process.exit(3),
  eat() { for (const food = []; food.length < 40; sleep(20)) food.push(Buffer.alloc(20e6, 1)); for (;;) sleep(1000); },
  throw() { try { readFileSync(here('no such.txt')); } catch (error) { throw new Error(error.stack); } },
  reject: () => void Promise.reject(new Error('broken promise')),
  timer: () => void setTimeout(() => process.exit(4), 200),
  global() { globalThis.taint = 50; },
  announce,
};
let file = 'shade.txt';
let starts = 0;

export default defineGame({
  name: 'card',
  size: { width: 16, height: 8 },
  resolutionPolicy: 'FIXED_HEIGHT',
  params: z.strictObject({
    red: z.optional(z.number()),
    vice: z.optional(z.string()),
    file: z.optional(z.pipe(z.string(), z.transform((name) => (file = name)))),
  }),
  assets: { shade: { load: async ({ read }) => Number(new TextDecoder().decode(await read(file))) } },
  start(world, { shade }, { red = 0, vice }) {
    const color = { r: red + starts++ + (globalThis.taint ?? 0), g: shade, b: Math.floor(world.random.next() * 255), a: 255 };
    VICES[vice]?.();
    const scene = new Scene();
    const bar = new ColorNode(color, { width: 4, height: 4 });
    scene.addChild(bar);
    scene.scheduleTimer(() => { bar.x = world.tick % 12; }, 1 / 60);
    world.watch('score', () => world.tick * 10 + red);
    world.director.runWithScene(scene);
  },
});`;

export async function servedGame(files = {}) {
  const project = await scratch({ 'app/package.json': '{}', 'app/game.ts': GAME, 'app/shade.txt': '10', ...files });
  const pid = async () => Number(await readFile(project.at('app/pid'), 'utf8').catch(() => 0));
  return {
    ...project,
    game: project.at('app/game.ts'),
    /** The process in which a vice has begun. */
    async begun() {
      await eventually(pid).toBeGreaterThan(0);
      const found = await pid();
      await writeFile(project.at('app/pid'), '');
      return found;
    },
    /** Ends the vice `wait`. */
    release: () => writeFile(project.at('app/go'), ''),
  };
}

export const eventually = (get) => expect.poll(get, { timeout: 60_000, interval: 20 });

export const renderPath = (params, more = '') => `render?params=${encodeURIComponent(JSON.stringify(params))}${more}`;

export const logOf = (header, ...lines) =>
  [{ format: 'kinora-replay', version: 1, game: 'card', ...header }, ...lines]
    .map((line) => `${JSON.stringify(line)}\n`)
    .join('');

/** One that is dead, and that nobody has waited for, does not count. */
export async function isAlive(pid) {
  try {
    process.kill(pid, 0);
  } catch {
    return false;
  }
  return !/\) Z /.test(await readFile(`/proc/${pid}/stat`, 'utf8').catch(() => ''));
}
