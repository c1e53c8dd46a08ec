// What may pass through Redis. Neither side takes the other's word for anything that would be run, or name a file.

import * as z from 'zod/mini';
import { parseLog } from '../../core/replay/parse-log.ts';
import type { Job } from '../../hosts/node/crew/crew.ts';
import { framesJob } from '../../hosts/node/frames/frames-job.ts';
import { examineJob } from '../check/examine-job.ts';
import { frameTicksOf } from '../check/golden-frames.ts';

export interface Contract<Input = never, Output = unknown> {
  readonly job: Job<Input, Output>;
  /** What a worker accepts. */
  readonly input: z.ZodMiniType;
  /** The orders of a run have one log, which is sent once. */
  readonly sharesLog: boolean;
  /** Whether an output would have the caller write only the files that it has asked for. It may throw for no. */
  fits(output: Output, input: Input): boolean;
}

const contract = <Input, Output>(terms: Contract<Input, Output>): Contract => terms;

const FLAG = z.optional(z.boolean());
const LOG = z.object({ name: z.string(), bytes: z.instanceof(Uint8Array) });

const CONTRACTS = [
  contract({
    job: examineJob,
    input: z.object({
      log: LOG,
      update: FLAG,
      strict: FLAG,
      gathersEvidence: FLAG,
      frames: z.optional(z.array(z.union([z.int(), z.literal('end')]))),
      against: z.optional(z.never()),
    }),
    sharesLog: false,
    fits({ result, pictures, rehashed, evidence }, { log, update, frames }) {
      const asked = pictures.length > 0 ? frameTicksOf(parseLog(log.bytes, log.name), frames) : [];
      return (
        result.log === log.name &&
        pictures.every(({ tick }) => asked.includes(tick)) &&
        (evidence?.snapshots ?? []).every(({ tick }) => Number.isSafeInteger(tick)) &&
        (rehashed === undefined || (update === true && typeof rehashed === 'string'))
      );
    },
  }),
  contract({
    job: framesJob,
    input: z.object({
      script: z.looseObject({ engine: z.optional(z.enum(['skia', 'cairo'])) }),
      log: z.optional(LOG),
      moments: z.array(z.number()),
      after: z.number(),
    }),
    sharesLog: true,
    fits: ({ shots, failure }, { moments }) =>
      shots.every(({ moment }, at) => at < moments.length && moment === moments[at]) &&
      (shots.length === moments.length || failure !== undefined),
  }),
];

export function contractFor(job: string): Contract | undefined {
  return CONTRACTS.find((each) => each.job.name === job);
}

export const ORDER = z.object({
  job: z.string(),
  input: z.looseObject({}),
  /** The digest of the log that belongs in the input. */
  sharedLog: z.optional(z.string()),
  there: z.object({ cwd: z.string(), folder: z.string(), module: z.string() }),
});

export type Order = z.infer<typeof ORDER>;

const FAILURE = z.union([
  z.object({ kind: z.literal('game'), message: z.string(), tick: z.number(), path: z.string() }),
  z.object({ kind: z.enum(['input', 'internal']), message: z.string() }),
]);

const VERDICT = z.union([
  z.object({ lost: z.enum(['died', 'timeout']), message: z.string() }),
  z.object({ failure: FAILURE }),
  z.object({ output: z.unknown() }),
]);

export type Verdict = z.infer<typeof VERDICT>;

export const REPLY = z.object({ jobId: z.string(), verdict: VERDICT });
