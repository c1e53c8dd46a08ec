import type { Job } from '../../hosts/node/crew/crew.ts';
import { framesJob } from '../../hosts/node/frames/frames-job.ts';
import { pictureJob, rehearsalJob, verdictJob } from '../../hosts/node/http/request-jobs.ts';
import { examineJob } from '../check/examine-job.ts';
import { forCaller } from '../farm/for-caller.ts';

const ALL: readonly Job<never, unknown>[] = [
  examineJob,
  framesJob,
  forCaller(examineJob),
  forCaller(framesJob),
  pictureJob,
  verdictJob,
  rehearsalJob,
];

/** The job that another process has asked for. Its input comes from Kinora's own code there. */
export function jobNamed(name: string): Job<unknown, unknown> {
  const job = ALL.find((each) => each.name === name);
  if (!job) throw new Error(`there is no job "${name}"`);
  return job as Job<unknown, unknown>;
}
