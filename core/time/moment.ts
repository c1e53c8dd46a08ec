/** In seconds. A moment this close to a tick belongs to that tick, so that 0.1 s and 0.2 s end where 0.3 s does. */
export const NANOSECOND = 1e-9;

export function hasReached(time: number, moment: number): boolean {
  return time >= moment - NANOSECOND;
}
