import { basename, extname, join } from 'node:path';
import { KinoraError } from '../../core/errors/errors.ts';
import type { Log } from '../../core/replay/log.ts';
import { checkPicture, type PictureCheck } from './baseline.ts';
import type { Findings } from './examine.ts';

export type FrameTick = number | 'end';

export interface FrameCheck extends PictureCheck {
  readonly tick: number;
}

/** The ticks whose frames are held to baselines. Without `chosen`, they are those that the log's header lists. */
export function frameTicksOf(log: Log, chosen: readonly FrameTick[] = log.header.frames ?? []): number[] {
  const ticks = [...new Set(chosen.map((tick) => (tick === 'end' ? log.ticks : tick)))].sort((a, b) => a - b);
  const late = ticks.find((tick) => tick > log.ticks);
  if (late) throw new KinoraError(`${log.name}: it has no frame at tick ${late}, as it ends at tick ${log.ticks}`);
  return ticks;
}

/** The baselines of `logs/win.jsonl` are such as `logs/win.frames/0120.png`. */
export async function checkFrames(log: string, pictures: Findings['pictures'], update: boolean): Promise<FrameCheck[]> {
  const folder = join(log, '..', `${basename(log, extname(log))}.frames`);
  const checks: FrameCheck[] = [];
  for (const { tick, png } of pictures) {
    const baseline = join(folder, `${String(tick).padStart(4, '0')}.png`);
    checks.push({ tick, ...(await checkPicture(Buffer.from(png), baseline, update)) });
  }
  return checks;
}
