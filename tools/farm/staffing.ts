import { differenceOf, idOf } from './fingerprint.ts';
import type { Member } from './roll.ts';

/** How many jobs the workers of the caller's build can do at once. */
export function capacityFor(caller: Member, workers: readonly Member[]): number {
  return workers.reduce((sum, { build, jobs }) => sum + (idOf(build) === idOf(caller.build) ? jobs : 0), 0);
}

/** Why none of these workers takes the caller's jobs. */
export function describeShortage(caller: Member, workers: readonly Member[], redis: string): string {
  const distinct = (items: readonly string[]): string => [...new Set(items)].join(', or ');
  const rivals = workers.filter(({ game }) => game === caller.game);
  if (rivals.length > 0) {
    const differences = distinct(rivals.map(({ build }) => differenceOf(caller.build, build)));
    return `the workers on ${redis} refuse the jobs, as they have a different build of "${caller.game}": it differs in ${differences}`;
  }
  const games = distinct(workers.map(({ game }) => `"${game}"`));
  return `there is no worker for "${caller.game}" on ${redis}${games && `, only for ${games}`}`;
}
