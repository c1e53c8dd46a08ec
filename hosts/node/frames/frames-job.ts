import { isDeepStrictEqual } from 'node:util';
import { GameError } from '../../../core/errors/errors.ts';
import { parseLog } from '../../../core/replay/parse-log.ts';
import type { Job, Keepsake } from '../crew/crew.ts';
import { type Failure, failureOf } from '../crew/failure.ts';
import type { LogFile } from '../logs.ts';
import { type Remark, type Script, Shoot, type Shot } from './shoot.ts';

export interface FramesOrder {
  readonly script: Omit<Script, 'log'>;
  readonly log?: LogFile;
  /** In rising order. */
  readonly moments: readonly number[];
  /** The last tick of the order before this one, or -1. What the game has logged and played up to there is that order's. */
  readonly after: number;
}

export interface Frames {
  readonly shots: readonly Shot[];
  readonly remarks: readonly Remark[];
  /** Why there are fewer shots than moments. */
  readonly failure?: Failure;
}

/** A run that has stopped between two orders. */
interface Paused extends Keepsake {
  readonly subject: unknown;
  readonly shoot: Shoot;
  /** Where its remarks go. */
  readonly sink: { hear(remark: Remark): void };
}

/**
 * A few pictures of a run. A world cannot be copied, so every process plays the game from its start. It keeps its run
 * for the next order, which is further on, and so plays each tick only once.
 */
export const framesJob: Job<FramesOrder, Frames> = {
  name: 'frames',

  async run({ script, log, moments, after }, { load, kept, strays }) {
    const shots: Shot[] = [];
    const remarks: Remark[] = [];
    const hear = (remark: Remark): void => {
      if (remark.tick > after || remark.type === 'warning') remarks.push(remark);
    };
    const subject = [script, log?.name, log && Buffer.from(log.bytes)];
    let run = kept.get('frames') as Paused | undefined;
    kept.delete('frames');
    try {
      if (run && run.shoot.tick <= after && isDeepStrictEqual(run.subject, subject)) {
        run.sink.hear = hear;
      } else {
        run?.destroy();
        const sink = { hear };
        const shoot = new Shoot({ ...script, log: log && parseLog(log.bytes, log.name) }, (remark) =>
          sink.hear(remark),
        );
        run = { subject, shoot, sink, destroy: () => shoot.destroy() };
        await shoot.start(await load());
      }
      for (const moment of moments) {
        const shot = await run.shoot.take(moment);
        if (strays.length > 0) throw new GameError(run.shoot.tick, 'the game', strays[0]);
        shots.push(shot);
      }
      kept.set('frames', run);
      return { shots, remarks };
    } catch (error) {
      run?.destroy();
      return { shots, remarks, failure: failureOf(error) };
    }
  },
};
