import {
  BLEND_MODES,
  type BlendMode,
  Command,
  type DrawList,
  FILTERS,
  NO_TEXTURE,
  Op,
} from '../core/draw/draw-list.ts';
import { GrowingArray } from '../core/draw/growing-array.ts';
import { NEAREST, PLAIN, SLOTS } from './shaders.ts';

/** A command of the list, or several that one draw call can paint. */
export interface Batch {
  readonly op: number;
  readonly blendMode: BlendMode;
  /** Indices into the list's table, by slot. */
  readonly textures: number[];
  /** Of a mesh. Quads each have their own. */
  readonly material: number;
  readonly first: number;
  count: number;
}

export interface Plan {
  readonly batches: readonly Batch[];
  /** A word for each quad. */
  readonly materials: Int32Array;
}

/** Joins commands into batches. The plan depends on the commands alone, so it stands for as long as they do. */
export class Batcher {
  readonly #commands = new GrowingArray(Int32Array);
  readonly #materials = new GrowingArray(Int32Array);
  #plan: Plan = { batches: [], materials: new Int32Array(0) };

  plan({ commands, quadColors }: DrawList): Plan {
    if (this.#isPlanned(commands)) return this.#plan;
    const quadCount = quadColors.length;
    this.#commands.length = this.#materials.length = 0;
    this.#commands.claim(commands.length);
    this.#commands.data.set(commands);
    this.#materials.claim(quadCount);

    const batches: Batch[] = [];
    for (let at = 0; at < commands.length; at += Command.stride) this.#add(batches, commands, at);
    this.#plan = { batches, materials: this.#materials.data.subarray(0, quadCount) };
    return this.#plan;
  }

  #isPlanned(commands: Int32Array): boolean {
    const planned = this.#commands.data;
    return commands.length === this.#commands.length && commands.every((word, at) => word === planned[at]);
  }

  #add(batches: Batch[], commands: Int32Array, at: number): void {
    const op = commands[at + Command.op];
    const texture = commands[at + Command.texture];
    const blendMode = BLEND_MODES[commands[at + Command.blend]];
    const filter = FILTERS[commands[at + Command.filter]] === 'nearest' ? NEAREST : 0;
    const first = commands[at + Command.first];
    const count = commands[at + Command.count];
    const material = (texture === NO_TEXTURE ? PLAIN : 0) | filter;

    let batch = batches.at(-1);
    const follows = batch?.op === op && batch.blendMode === blendMode && batch.first + batch.count === first;
    if (!batch || !follows || !hasRoom(batch, texture, material)) {
      batch = { op, blendMode, textures: [], material, first, count: 0 };
      batches.push(batch);
    }
    batch.count += count;
    const slot = slotOf(batch, texture);
    if (op === Op.quads) this.#materials.data.fill(slot | filter, first, first + count);
  }
}

function hasRoom({ op, textures, material: own }: Batch, texture: number, material: number): boolean {
  const isBound = texture === NO_TEXTURE || textures.includes(texture);
  if (op === Op.quads) return isBound || textures.length < SLOTS;
  return op === Op.mesh && isBound && material === own;
}

function slotOf({ textures }: Batch, texture: number): number {
  if (texture === NO_TEXTURE) return PLAIN;
  const slot = textures.indexOf(texture);
  return slot >= 0 ? slot : textures.push(texture) - 1;
}
