// Top: radial at 30%, reversed, off centre, and turned. Middle: bars from the left, the top, the centre, and half-rate.
// Bottom: halfway through progressTo with a flipped and tinted sprite, then 99%, 100% and 0%.

import { Color, ProgressTimer, progressTo, Sprite } from 'kinora';
import { goldenScene, letterF, set } from '../kit.ts';

const LEVEL = { type: 'bar', midpoint: { x: 0, y: 0 }, barChangeRate: { x: 1, y: 0 } } as const;

const SETTINGS: Partial<ProgressTimer>[] = [
  { percentage: 30 },
  { percentage: 30, reverseDirection: true },
  { percentage: 70, midpoint: { x: 0.25, y: 0.25 } },
  { percentage: 85, rotation: 90 },
  { ...LEVEL, percentage: 50 },
  { type: 'bar', percentage: 50, midpoint: { x: 0, y: 1 }, barChangeRate: { x: 0, y: 1 } },
  { type: 'bar', percentage: 50 },
  { ...LEVEL, percentage: 50, barChangeRate: { x: 1, y: 0.5 } },
  LEVEL,
  { percentage: 99 },
  { percentage: 100, opacity: 128 },
  {},
];

export default goldenScene('progress-timer', () => {
  const timers = SETTINGS.map((settings, i) => {
    const timer = new ProgressTimer(set(new Sprite(letterF()), { filter: 'nearest' }));
    return set(timer, { x: 22 + 39 * (i % 4), y: 99 - 39 * Math.floor(i / 4), scaleX: 2, scaleY: 2, ...settings });
  });
  timers[8].sprite = set(new Sprite(letterF()), { filter: 'nearest', flippedX: true, color: Color.YELLOW });
  timers[8].runAction(progressTo(1, 100));
  return timers;
});
