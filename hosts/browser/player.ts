import type { LoadOptions } from '../../core/assets/load-assets.ts';
import type { DrawTexture } from '../../core/draw/draw-list.ts';
import type { Game } from '../../core/game/game.ts';
import { launch, type StartOptions } from '../../core/game/start-game.ts';
import type { InputEvent } from '../../core/input/input-event.ts';
import type { Log } from '../../core/replay/log.ts';
import { type Recorder, startRecording } from '../../core/replay/recorder.ts';
import type { Replayer } from '../../core/replay/replayer.ts';
import type { World } from '../../core/world/world.ts';
import type { MountOptions } from './options.ts';

/** A world and the way it is stepped: live, live and recorded, or from a log. */
export interface Player {
  readonly world: World;
  readonly textures: readonly DrawTexture[];
  readonly recorder?: Recorder;
  readonly replayer?: Replayer;
  step(events: readonly InputEvent[]): void;
}

export async function startPlayer(
  game: Game,
  { log, record = true, onRecordLine }: MountOptions,
  start: StartOptions,
  warn: (message: string) => void,
): Promise<Player> {
  if (log) return startLogPlayer(game, log, start, warn);
  if (record) {
    const recorder = await startRecording(game, { ...start, onRecordLine });
    return { world: recorder.world, textures: recorder.textures, recorder, step: (events) => recorder.step(events) };
  }
  const { world, textures } = await launch(game, start);
  return { world, textures, step: (events) => world.step(events) };
}

async function startLogPlayer(
  game: Game,
  log: Log,
  load: LoadOptions,
  warn: (message: string) => void,
): Promise<Player> {
  // Few pages play a log, so the others do not download the code for it.
  const { startReplay } = await import('../../core/replay/replayer.ts');
  const replayer = await startReplay(game, log, load);
  const { world, textures } = replayer;
  const check = (): void => {
    if (replayer.divergence?.tick === world.tick)
      warn(`${log.name}: the state differs from the log's at tick ${world.tick}`);
  };
  for (const warning of replayer.warnings) warn(warning);
  check();
  return {
    world,
    textures,
    replayer,
    step() {
      replayer.step();
      check();
    },
  };
}
