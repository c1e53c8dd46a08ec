import { basename, extname, join } from 'node:path';
import { KinoraError } from '../../core/errors/errors.ts';
import type { Log } from '../../core/replay/log.ts';
import type { World } from '../../core/world/world.ts';
import type { Easel } from '../../hosts/node/easel.ts';
import { checkPicture, type PictureCheck } from './baseline.ts';

export type FrameTick = number | 'end';

export interface FrameCheck extends PictureCheck {
  readonly tick: number;
}

/** The frames of one log that are held to baselines. Those of `logs/win.jsonl` are such as `logs/win.frames/0120.png`. */
export class GoldenFrames {
  readonly ticks: readonly number[];
  readonly #folder: string;
  readonly #pictures = new Map<number, Buffer>();

  /** Without `chosen`, they are those that the log's header lists. */
  constructor(log: Log, chosen: readonly FrameTick[] = log.header.frames ?? []) {
    this.ticks = [...new Set(chosen.map((tick) => (tick === 'end' ? log.ticks : tick)))].sort((a, b) => a - b);
    const late = this.ticks.find((tick) => tick > log.ticks);
    if (late) throw new KinoraError(`${log.name}: it has no frame at tick ${late}, as it ends at tick ${log.ticks}`);
    this.#folder = join(log.name, '..', `${basename(log.name, extname(log.name))}.frames`);
  }

  isDue({ tick }: World): boolean {
    return this.ticks.includes(tick);
  }

  async take(world: World, easel: Easel): Promise<void> {
    this.#pictures.set(world.tick, await (await easel.paint(world)).encode('png'));
  }

  /** Not before the run is over, because one that fails must not change a baseline. */
  async check(update: boolean): Promise<FrameCheck[]> {
    const checks: FrameCheck[] = [];
    for (const [tick, png] of this.#pictures) {
      const baseline = join(this.#folder, `${String(tick).padStart(4, '0')}.png`);
      checks.push({ tick, ...(await checkPicture(png, baseline, update)) });
    }
    return checks;
  }
}
