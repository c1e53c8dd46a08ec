import { Command } from '../core/draw/draw-list.ts';
import type { Platform, Surface } from './platform.ts';
import type { Texels } from './texel-store.ts';

/** What is still to be painted on a picture. */
export interface Rest {
  readonly surface: Surface;
  /** The offset of the last command that the picture has. All that follow it are new. */
  readonly last: number;
  /** How many quads that command has gained. */
  readonly quads: number;
}

/** A target as it was last painted, and how far its commands then went. `at` and `end` are their first and last. */
export class TargetPicture {
  surface: Surface | null = null;
  #texels: Texels | null = null;
  #series = 0;
  #words = 0;
  #lastCount = 0;

  /** Reading them stalls a GPU, so it waits until a mesh or a tint needs them. */
  texelsOn(platform: Platform): Texels | null {
    this.#texels ??= this.surface && platform.pixelsOf(this.surface).data;
    return this.#texels;
  }

  /** Null unless these commands begin with the picture's own. */
  restOf(commands: Int32Array, at: number, end: number): Rest | null {
    const { surface } = this;
    if (!surface || this.#series === 0 || this.#series !== commands[at + Command.first]) return null;
    const last = at + this.#words - Command.stride;
    const quads = commands[last + Command.count] - this.#lastCount;
    return last < end && quads >= 0 ? { surface, last, quads } : null;
  }

  become(surface: Surface, commands: Int32Array, at: number, end: number): void {
    this.surface = surface;
    this.#texels = null;
    this.#series = commands[at + Command.first];
    this.#words = end - at;
    this.#lastCount = commands[end - Command.stride + Command.count];
  }
}
