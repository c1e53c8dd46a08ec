// Half way through: a move, a jump, a turn with a swell, and a tint with a fade. Dim copies mark the starts.

import {
  type Action,
  easeQuadraticIn,
  fadeOut,
  jumpBy,
  moveBy,
  rotateBy,
  Sprite,
  scaleTo,
  spawn,
  tintTo,
} from 'kinora';
import { goldenScene, letterF, set } from '../kit.ts';

export default goldenScene('actions', () => {
  const texture = letterF();
  const across = { x: 240, y: 0 };
  const actions: Action[] = [
    moveBy(1, across).easing(easeQuadraticIn()),
    jumpBy(1, across, 20, 1),
    spawn(moveBy(1, { x: 160, y: 0 }), rotateBy(1, 180), scaleTo(1, 2)),
    spawn(moveBy(1, across), tintTo(0.5, 255, 255, 0), fadeOut(2)),
  ];
  return actions.flatMap((action, i) => {
    const start = { x: 16, y: 104 - 29 * i };
    const actor = set(new Sprite(texture), start);
    actor.runAction(action);
    return [set(new Sprite(texture), { ...start, opacity: 60 }), actor];
  });
});
