// A plain streak on a curve, a textured one that jumps, and an added one whose tail has faded away.

import { bezierBy, Color, jumpBy, MotionStreak, moveBy } from 'kinora';
import { goldenScene, paintTexture, set } from '../kit.ts';

export default goldenScene('motion-streak', () => {
  const stripes = paintTexture(6, 1, (x) => (x === 2 || x === 3 ? [255, 255, 255, 255] : [255, 60, 30, 255]));
  const plain = set(new MotionStreak(0.6, 1, 7, Color.CYAN), { x: 10, y: 92 });
  plain.runAction(
    bezierBy(0.5, [
      { x: 50, y: 60 },
      { x: 80, y: -50 },
      { x: 138, y: 14 },
    ]),
  );
  const textured = set(new MotionStreak(0.8, -1, 12, Color.WHITE, stripes), { x: 12, y: 28 });
  textured.runAction(jumpBy(0.5, { x: 134, y: 0 }, 38, 1));
  const short = set(new MotionStreak(0.25, 1, 9, Color.GREEN), { x: 10, y: 8, blendMode: 'add' });
  short.runAction(moveBy(0.5, { x: 136, y: 34 }));
  return [plain, textured, short];
});
