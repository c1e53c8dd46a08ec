import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { startGame } from 'kinora';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const FOLDER = `${ROOT}golden/scenes/`;

/** Every golden scene is a game, and is pictured at this tick. */
export const GOLDEN_TICK = 30;

export const SCENES = readdirSync(FOLDER)
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.slice(0, -3));

export const baselineOf = (name) => `${FOLDER}${name}.png`;

export async function worldOf(name) {
  const { default: game } = await import(`${FOLDER}${name}.ts`);
  const world = await startGame(game, { read: (path) => readFile(FOLDER + path) });
  while (world.tick < GOLDEN_TICK) world.step();
  return world;
}

/** `NAME.jsonl` and `NAME.ANYTHING.jsonl` are logs of examples/NAME, or if there is none, of golden/games/NAME.ts. */
export const LOGS = readdirSync(`${ROOT}golden/logs`)
  .filter((file) => file.endsWith('.jsonl'))
  .map((file) => {
    const [name] = file.split('.');
    const isExample = readdirSync(`${ROOT}examples`).includes(name);
    return {
      file,
      log: `${ROOT}golden/logs/${file}`,
      game: ROOT + (isExample ? `examples/${name}/game.ts` : `golden/games/${name}.ts`),
    };
  });
