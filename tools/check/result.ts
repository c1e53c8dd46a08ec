import type { LoggedEvent } from '../../core/replay/log.ts';
import type { ReplayResult } from '../../hosts/node/logs.ts';
import type { Evidence } from './evidence.ts';
import type { FrameCheck } from './golden-frames.ts';
import type { Hazard } from './hazards.ts';
import type { Parting } from './rival.ts';

/** What may have led to a divergence or a throw. */
export interface Circumstances {
  readonly tick: number;
  /** The last few, up to and including that tick's. */
  readonly inputs: readonly LoggedEvent[];
  /** Since the log was made, or between the two builds. Null if that cannot be told. */
  readonly changedAssets: readonly string[] | null;
  /** The release of Kinora that made the log's hashes, if it says, and this one. */
  readonly engine: { readonly recorded: string | null; readonly now: string };
}

/** All that is found of one log, as `kinora replay --json` prints it. */
export interface CheckResult extends Omit<ReplayResult, 'error'> {
  /** What the game threw, or why the log could not be played. */
  readonly error?: string;
  /** The log or a file that it needs is at fault, and not the game. */
  readonly isBadInput?: true;
  /** Its hashes were written. */
  readonly isUpdated?: true;
  readonly circumstances?: Circumstances;
  readonly against?: Parting;
  readonly frames: readonly FrameCheck[];
  readonly hazards: readonly Hazard[];
  /** One line for each reason why it is not `ok`. */
  readonly faults: readonly string[];
}

export interface Check {
  readonly result: CheckResult;
  readonly seconds: number;
  readonly evidence?: Evidence;
}

export function refusalOf(log: string, error: string): CheckResult {
  const nothing = { ticks: 0, hash: null, verifiedTicks: 0, warnings: [], frames: [], hazards: [] };
  return { log, ok: false, ...nothing, error, isBadInput: true, faults: ['it could not be played'] };
}
