import type { DrawTexture } from './draw-list.ts';
import { IdleCache } from './idle-cache.ts';

/** A game that never disposes of a texture still gets its memory back, this many frames after last drawing it. */
export const IDLE_FRAMES = 600;

/** What a renderer has made of each texture, until it is disposed of or has long been idle. */
export class TextureCopies<Copy> extends IdleCache<DrawTexture, Copy> {
  constructor(free: (copy: Copy) => void) {
    super((texture, idleFrames) => texture.disposed || idleFrames >= IDLE_FRAMES, free);
  }
}
