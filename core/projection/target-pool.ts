import { Texture } from '../draw/texture.ts';

/** Sides are rounded up to this, so that a picture which grows a little in each frame mostly keeps its texture. */
const SIDE_STEP = 32;

/** Targets for one frame's use. None is given out twice in a frame, and one that sits out a frame is let go. */
export class TargetPool {
  #frame = -1;
  #taken: Texture[] = [];
  #spare: Texture[] = [];

  /** At least this many pixels. Its size depends on nothing else, and so neither does the picture. */
  take(frame: number, leastWidth: number, leastHeight: number): Texture {
    if (frame !== this.#frame) {
      for (const idle of this.#spare) idle.dispose();
      this.#spare = this.#taken.reverse();
      this.#taken = [];
      this.#frame = frame;
    }
    const [width, height] = [roundedUp(leastWidth), roundedUp(leastHeight)];
    // From the end, where a steady frame finds its texture at once.
    let at = this.#spare.length - 1;
    while (at >= 0 && (this.#spare[at].width !== width || this.#spare[at].height !== height)) at--;
    const texture = at < 0 ? Texture.target(width, height) : this.#spare.splice(at, 1)[0];
    this.#taken.push(texture);
    return texture;
  }
}

function roundedUp(side: number): number {
  return Math.max(Math.ceil(side / SIDE_STEP), 1) * SIDE_STEP;
}
