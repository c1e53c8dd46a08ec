import { Command, type DrawTexture, NO_TEXTURE, Op } from './draw-list.ts';
import { GrowingArray } from './growing-array.ts';

/** What quads must share to be one run. */
export interface Material {
  readonly texture: DrawTexture | null;
  readonly blend: number;
  readonly filter: number;
}

export const PLAIN: Material = { texture: null, blend: 0, filter: 0 };

/** One frame's commands and the table of the textures they use. */
export class CommandBuffer {
  readonly words = new GrowingArray(Int32Array);
  readonly textures: DrawTexture[] = [];
  readonly #textureIndices = new Map<DrawTexture, number>();
  #lastTexture: DrawTexture | null = null;

  clear(): void {
    this.words.length = 0;
    this.textures.length = 0;
    this.#textureIndices.clear();
  }

  add(op: number, material: Material, first: number, count: number): void {
    const at = this.words.claim(Command.stride);
    const words = this.words.data;
    words[at + Command.op] = op;
    words[at + Command.texture] = this.indexOf(material.texture);
    words[at + Command.blend] = material.blend;
    words[at + Command.filter] = material.filter;
    words[at + Command.first] = first;
    words[at + Command.count] = count;
    this.#lastTexture = material.texture;
  }

  /** Lengthens the last run if these quads can join it. */
  addQuads(material: Material, first: number, count: number): void {
    const words = this.words.data;
    const last = this.words.length - Command.stride;
    const joins =
      last >= 0 &&
      material.texture === this.#lastTexture &&
      words[last + Command.op] === Op.quads &&
      words[last + Command.blend] === material.blend &&
      words[last + Command.filter] === material.filter;
    if (joins) words[last + Command.count] += count;
    else this.add(Op.quads, material, first, count);
  }

  /** Adds the texture to the table if it is not there. */
  indexOf(texture: DrawTexture | null): number {
    if (texture === null) return NO_TEXTURE;
    let index = this.#textureIndices.get(texture);
    if (index === undefined) {
      index = this.textures.push(texture) - 1;
      this.#textureIndices.set(texture, index);
    }
    return index;
  }
}
