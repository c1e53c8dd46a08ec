import { PLAIN } from '../draw/command-buffer.ts';
import { Command, type DrawList, type DrawTexture, Op, RECORDING, type Recording } from '../draw/draw-list.ts';
import type { GrowingArray } from '../draw/growing-array.ts';
import { ListWriter } from '../draw/list-writer.ts';
import { KinoraError } from '../errors/errors.ts';

/** Every frame that shows a tape plays all of it, so this bounds both memory and time. */
const MOST_PIECES = 250_000;
/** Each takes a texture of its own in every frame. */
const MOST_STILLS = 32;

/** The commands that make a target's picture. They only grow, until the tape is cleared. */
export class Tape implements Recording {
  readonly target: DrawTexture;
  readonly #writer = new ListWriter();
  #list = this.#writer.finish();
  /** Changes with each clear, so that a renderer can tell when it may carry on from the picture it has. */
  #series = 1;
  /** A copy that never changes, for other tapes to show. It stands until this one does change. */
  #still: Tape | null = null;
  /** The stills that this tape shows, and those that they do. */
  #stills = new Set<Tape>();
  /** Its own copies of the `Texture.target`s that it paints, so that playing it leaves the frame's alone. */
  readonly #ownTargets = new Map<DrawTexture, DrawTexture>();

  /** Attaches itself to `target`. */
  constructor(target: DrawTexture) {
    this.target = Object.assign(target, { [RECORDING]: this });
  }

  clear(): void {
    const { view, scale } = this.#list;
    this.#writer.begin(view, scale, 0);
    this.#series = (this.#series % 0x7fffffff) + 1;
    this.#stills.clear();
    this.#ownTargets.clear();
    this.#noteChange();
  }

  /** Past a limit, it throws and adds nothing. */
  append(list: DrawList): void {
    if (list.commands.length === 0) return;
    const textures = list.textures.map((texture) => this.#lasting(texture));
    const stills = new Set(this.#stills);
    for (const still of tapesAmong(textures)) for (const shown of [...still.#stills, still]) stills.add(shown);
    let pieces = piecesOf(this.#list) + piecesOf(list);
    for (const still of stills) pieces += piecesOf(still.#list);
    if (pieces > MOST_PIECES) throw overLimit(`${MOST_PIECES} quads and triangles`);
    if (stills.size > MOST_STILLS) throw overLimit(`${MOST_STILLS} earlier pictures of render textures`);

    this.#stills = stills;
    copyList(list, textures, this.#writer);
    this.#noteChange();
  }

  /**
   * The commands go first, so that any node may show their targets, but the quads go last, so that a growing recording
   * moves no quad that could be kept.
   */
  playAllInto(writer: ListWriter): number {
    const { words, textures } = writer.commands;
    const ownWords = words.length;
    const played = new Set<Tape>();
    for (const tape of tapesAmong(textures)) tape.#playInto(writer, played);
    const recorded = words.data.slice(ownWords, words.length);
    words.data.copyWithin(recorded.length, 0, ownWords).set(recorded);
    return recorded.length;
  }

  /** Writes the target, after any others that it shows. Those in `played` are written already. */
  #playInto(writer: ListWriter, played: Set<Tape>): void {
    if (played.has(this)) return;
    played.add(this);
    for (const still of this.#stills) still.#playInto(writer, played);
    writer.addCommand(Op.target, { ...PLAIN, texture: this.target }, this.#series);
    copyList(this.#list, this.#list.textures, writer);
    writer.addCommand(Op.end, PLAIN);
  }

  #noteChange(): void {
    this.#list = this.#writer.finish();
    this.#still = null;
  }

  /** A texture that will always look as this one does now. */
  #lasting(texture: DrawTexture): DrawTexture {
    if (texture.kind !== 'target') return texture;
    const tape = texture[RECORDING];
    if (tape instanceof Tape) return tape.#stillOfNow().target;
    const own = this.#ownTargets.get(texture) ?? { ...texture };
    this.#ownTargets.set(texture, own);
    return own;
  }

  #stillOfNow(): Tape {
    if (!this.#still) {
      const still = new Tape({ ...this.target });
      still.#stills = new Set(this.#stills);
      copyList(this.#list, this.#list.textures, still.#writer);
      still.#noteChange();
      this.#still = still;
    }
    return this.#still;
  }
}

function tapesAmong(textures: readonly DrawTexture[]): Tape[] {
  return textures.map((texture) => texture[RECORDING]).filter((tape) => tape instanceof Tape);
}

/** An empty mask or target has no quad, so commands count if they are the more. */
function piecesOf({ quadColors, indices, commands }: DrawList): number {
  return Math.max(quadColors.length + indices.length / 3, commands.length / Command.stride);
}

function overLimit(limit: string): KinoraError {
  return new KinoraError(
    `a RenderTexture keeps all that is drawn into it, and this would be more than ${limit}. Call clear() sooner.`,
  );
}

/** Adds a list to the end of another, with `textures` in place of its table. */
function copyList(list: DrawList, textures: readonly DrawTexture[], writer: ListWriter): void {
  const firstQuad = extend(writer.quadColors, list.quadColors);
  const firstVertex = extend(writer.vertexColors, list.vertexColors);
  const firstIndex = extend(writer.indices, list.indices);
  extend(writer.quads, list.quads);
  extend(writer.vertices, list.vertices);
  const indices = writer.indices.data;
  for (let at = firstIndex; at < writer.indices.length; at++) indices[at] += firstVertex;

  const { commands } = list;
  const material = { ...PLAIN };
  for (let at = 0; at < commands.length; at += Command.stride) {
    const op = commands[at + Command.op];
    const first = commands[at + Command.first];
    const count = commands[at + Command.count];
    material.texture = textures[commands[at + Command.texture]] ?? null;
    material.blend = commands[at + Command.blend];
    material.filter = commands[at + Command.filter];
    if (op === Op.quads) writer.addRun(material, firstQuad + first, count);
    else if (op === Op.mesh) writer.addCommand(op, material, firstIndex + first, count);
    else writer.addCommand(op, material, op === Op.clip ? firstQuad + first : first, count);
  }
}

/** Returns the index of the first that it added. */
function extend<T extends Float32Array | Int32Array>(array: GrowingArray<T>, values: T): number {
  const first = array.claim(values.length);
  array.data.set(values, first);
  return first;
}
