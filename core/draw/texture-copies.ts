import type { DrawTexture } from './draw-list.ts';

/** A game that never disposes of a texture still gets its memory back, this many frames after last drawing it. */
const IDLE_FRAMES = 600;

/** What a renderer has made of each texture, for as long as it is wanted. */
export class TextureCopies<Copy> {
  readonly #entries = new Map<DrawTexture, { readonly copy: Copy; usedInFrame: number }>();
  readonly #create: (texture: DrawTexture) => Copy;
  readonly #free: (copy: Copy) => void;
  #frame = 0;

  constructor(create: (texture: DrawTexture) => Copy, free: (copy: Copy) => void) {
    this.#create = create;
    this.#free = free;
  }

  use(texture: DrawTexture): Copy {
    let entry = this.#entries.get(texture);
    if (!entry) {
      entry = { copy: this.#create(texture), usedInFrame: 0 };
      this.#entries.set(texture, entry);
    }
    entry.usedInFrame = this.#frame;
    return entry.copy;
  }

  /** Frees the copies of textures that were disposed of, or have long been idle. */
  endFrame(): void {
    for (const [texture, { usedInFrame }] of this.#entries) {
      if (texture.disposed || this.#frame - usedInFrame >= IDLE_FRAMES) this.drop(texture);
    }
    this.#frame++;
  }

  drop(texture: DrawTexture): void {
    const entry = this.#entries.get(texture);
    if (entry) this.#free(entry.copy);
    this.#entries.delete(texture);
  }

  clear(): void {
    for (const texture of this.#entries.keys()) this.drop(texture);
  }
}
