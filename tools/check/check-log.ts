import { KinoraError } from '../../core/errors/errors.ts';
import type { Log } from '../../core/replay/log.ts';
import { LostJob } from '../../hosts/node/crew/failure.ts';
import { type ReadableGame, readLog } from '../../hosts/node/logs.ts';
import { messageWithPlace } from '../../hosts/node/own-code.ts';
import { writeWhole } from '../../hosts/node/write-whole.ts';
import { type CheckOptions, examine, type Findings } from './examine.ts';
import { checkFrames, type FrameCheck } from './golden-frames.ts';
import { type Check, refusalOf } from './result.ts';

/** Plays a log, and makes every check of it that is asked for. Whatever is wrong with it, that is in the result. */
export function checkLog(game: ReadableGame, source: string | Log, options: CheckOptions = {}): Promise<Check> {
  const find = async (): Promise<Findings> =>
    examine(game, typeof source === 'string' ? await readLog(source) : source, options);
  return conclude(typeof source === 'string' ? source : source.name, find());
}

/** The half of a check that needs the files beside the log: it compares the golden frames, and writes an update. */
export async function conclude(log: string, findings: Promise<Findings>): Promise<Check> {
  try {
    const { result, pictures, rehashed, evidence, seconds } = await findings;
    const frames = await checkFrames(log, pictures, rehashed !== undefined);
    if (rehashed !== undefined) await writeWhole(log, rehashed);
    const faults = [...result.faults, ...frames.flatMap(faultOf)];
    const update = rehashed !== undefined && ({ isUpdated: true } as const);
    return { result: { ...result, ok: faults.length === 0, ...update, frames, faults }, seconds, evidence };
  } catch (error) {
    if (!(error instanceof KinoraError)) throw error;
    const result = refusalOf(log, messageWithPlace(error));
    return { result: error instanceof LostJob ? { ...result, isBadInput: undefined } : result, seconds: 0 };
  }
}

function faultOf({ tick, status }: FrameCheck): string[] {
  if (status === 'different') return [`the frame at tick ${tick} differs`];
  return status === 'missing' ? [`the frame at tick ${tick} has no baseline`] : [];
}
