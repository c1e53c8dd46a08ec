// For the golden scenes of widgets, some of which must be shown pressed or focused.

import { type ColorWithAlpha, type Game, type Node, type Texture, Widget } from 'kinora';
import { goldenScene, paintTexture } from './kit.ts';

/** Each widget named `pressed` has a finger on its middle, and the one named `focused` has the focus. */
export function widgetScene(name: string, nodes: () => Node[], background?: ColorWithAlpha): Game {
  const game = goldenScene(name, nodes, background);
  return {
    ...game,
    start(world, ...rest) {
      game.start(world, ...rest);
      const widgets = world.director.runningScene?.walk((node) => (node instanceof Widget ? node : null)) ?? [];
      const middles = widgets
        .filter((widget) => widget.name === 'pressed')
        .map((widget) => widget.convertToWorldSpaceAR({ x: 0, y: 0 }));
      world.step(middles.map((middle, id) => ({ type: 'touchstart', id, ...middle })));
      // A key brings back the ring that the touches hid.
      world.step([{ type: 'keydown', key: 'a' }]);
      widgets.find((widget) => widget.name === 'focused')?.focus();
    },
  };
}

/** A plate with cut corners and a light rim, which grows lighter to the right. */
export function plate(width: number, height: number, [r, g, b]: readonly number[]): Texture {
  return paintTexture(width, height, (x, y) => {
    const [fromSide, fromEnd] = [Math.min(x, width - 1 - x), Math.min(y, height - 1 - y)];
    const depth = Math.min(fromSide, fromEnd, fromSide + fromEnd - 2);
    const light = depth < 1 ? 80 : Math.round((50 * x) / width);
    return depth < 0 ? [0, 0, 0, 0] : [r + light, g + light, b + light, 255];
  });
}
