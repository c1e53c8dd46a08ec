import type { NodeState } from '../scene/node-state.ts';
import { NANOSECOND } from '../time/moment.ts';
import { Task } from '../time/task.ts';
import type { Tile } from './tileset.ts';

/** Before any update of the game's, so that all of them see the same frames. */
export const CLOCK_PRIORITY = -Number.MAX_VALUE;

/**
 * The time by which all of a map's tiles are animated. It is an update that is not the node's `frameUpdate`, so `pause`
 * holds it, but stopping the actions that scroll the map, or cleaning the map up, leaves the water flowing.
 */
export class TileClock extends Task<NodeState> {
  seconds = 0;

  constructor(map: NodeState) {
    super(map, 'updates', CLOCK_PRIORITY);
  }

  advance(tickRate: number): void {
    this.seconds = this.ticks / tickRate;
  }
}

/** The pictures that a tile goes through: its frames, or else itself. */
export function picturesOf(tile: Tile): Tile[] {
  return tile.frames.length === 0 ? [tile] : tile.frames.map(({ id }) => tile.tileset.getTile(id) ?? tile);
}

/** Which of `picturesOf` shows at this time. As in Tiled, a frame that lasts no time ends the animation. */
export function pictureIndexAt({ frames }: Tile, seconds: number): number {
  let loopMs = 0;
  for (const { durationMs } of frames) loopMs += durationMs || Infinity;
  let leftMs = ((seconds + NANOSECOND) * 1000) % loopMs;
  for (let index = 0; index < frames.length; index++) {
    leftMs -= frames[index].durationMs || Infinity;
    if (leftMs < 0) return index;
  }
  return 0;
}
