import { EMPTY_RECT, isSameRect, type Rect } from '../math/rect.ts';
import { CommandBuffer, type Material } from './command-buffer.ts';
import { Command, DRAW_LIST_VERSION, type DrawList, type DrawTexture, Op, Quad, RECORDING } from './draw-list.ts';
import { GrowingArray } from './growing-array.ts';

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

/**
 * Writes each frame over the last one, in the same arrays. Quads that would come out the same, in the same place, are
 * stepped over with `keepQuads`, so a frame costs what changed in it.
 */
export class ListWriter {
  readonly quads = new GrowingArray(Float32Array);
  readonly quadColors = new GrowingArray(Int32Array);
  readonly vertices = new GrowingArray(Float32Array);
  readonly vertexColors = new GrowingArray(Int32Array);
  readonly indices = new GrowingArray(Int32Array);
  readonly #changedQuads = new GrowingArray(Int32Array);

  #commands = new CommandBuffer();
  #previousCommands = new CommandBuffer();
  /** How far into the previous commands the search for kept quads has come. It only moves forwards. */
  #previousAt = 0;
  /** How many words at the start of the commands come from recordings. */
  #recordedWords = 0;
  readonly #keptMaterial: Mutable<Material> = { texture: null, blend: 0, filter: 0 };
  /** Quads at the end that were kept and have no command yet. */
  #keptCount = 0;
  /** Where the quads written since the last kept ones begin. */
  #changedFrom = 0;
  #unfinished = true;

  readonly #list: Mutable<DrawList> = {
    version: DRAW_LIST_VERSION,
    view: EMPTY_RECT,
    scale: 1,
    background: 0,
    textures: [] as DrawTexture[],
    commands: this.#commands.words.view(),
    quads: this.quads.view(),
    quadColors: this.quadColors.view(),
    vertices: this.vertices.view(),
    vertexColors: this.vertexColors.view(),
    indices: this.indices.view(),
    serial: 0,
    changedSince: -1,
    changedQuads: this.#changedQuads.view(),
  };

  get view(): Rect {
    return this.#list.view;
  }

  /** Counts the frames begun. */
  get serial(): number {
    return this.#list.serial;
  }

  /** This frame's so far, but for quads that were kept since the last was added. */
  get commands(): CommandBuffer {
    return this.#commands;
  }

  get background(): number {
    return this.#list.background;
  }

  get quadCount(): number {
    return this.quadColors.length;
  }

  /** Starts a frame, and says whether the last one's quads are there to be kept. */
  begin(view: Rect, scale: number, background: number): boolean {
    const list = this.#list;
    const canKeep = !this.#unfinished && isSameRect(view, list.view) && scale === list.scale;
    list.changedSince = canKeep ? list.serial : -1;
    list.serial++;
    list.view = view;
    list.scale = scale;
    list.background = background;

    [this.#commands, this.#previousCommands] = [this.#previousCommands, this.#commands];
    this.#commands.clear();
    for (const array of [this.quads, this.quadColors, this.vertices, this.vertexColors, this.indices]) array.length = 0;
    this.#changedQuads.length = 0;
    this.#previousAt = this.#recordedWords;
    this.#recordedWords = 0;
    this.#keptCount = 0;
    this.#changedFrom = 0;
    this.#unfinished = true;
    return canKeep;
  }

  /** Adds a quad to paint. Returns the offset in `quads.data` at which the caller writes its floats. */
  addQuad(material: Material, color: number): number {
    if (this.#keptCount > 0) this.#addKeptRuns();
    this.#commands.addQuads(material, this.quadColors.length, 1);
    this.quadColors.push(color);
    return this.quads.claim(Quad.stride);
  }

  /** How many quads the arrays can hold as they are. Up to there, a caller may write straight into them. */
  get quadRoom(): number {
    return Math.min(this.quadColors.data.length, Math.floor(this.quads.data.length / Quad.stride));
  }

  /** Adds the quads that the caller has written so. */
  addQuadsUpTo(end: number, material: Material): void {
    const first = this.quadCount;
    if (end === first) return;
    if (this.#keptCount > 0) this.#addKeptRuns();
    this.#commands.addQuads(material, first, end - first);
    this.quadColors.length = end;
    this.quads.length = end * Quad.stride;
  }

  /** Adds a run of quads that the caller has written already. */
  addRun(material: Material, first: number, count: number): void {
    this.#commands.addQuads(material, first, count);
  }

  /** Like `addQuad`, for a quad that opens a clip. */
  addClip(material: Material): number {
    this.addCommand(Op.clip, material, this.quadCount, 1);
    this.quadColors.push(0);
    return this.quads.claim(Quad.stride);
  }

  addCommand(op: number, material: Material, first = 0, count = 0): void {
    if (this.#keptCount > 0) this.#addKeptRuns();
    this.#commands.add(op, material, first, count);
  }

  /** Takes the next `count` quads as they were in the last frame. */
  keepQuads(count: number): void {
    if (count === 0) return;
    this.#noteChanged();
    this.quadColors.length += count;
    this.quads.length += count * Quad.stride;
    this.#keptCount += count;
    this.#changedFrom = this.quadCount;
  }

  /** Paints the recorded targets that the frame has used. */
  addRecordings(): void {
    this.#addKeptRuns();
    const recording = this.#commands.textures.find((texture) => texture[RECORDING])?.[RECORDING];
    this.#recordedWords = recording?.playAllInto(this) ?? 0;
  }

  finish(): DrawList {
    this.#addKeptRuns();
    this.#noteChanged();
    const list = this.#list;
    list.textures = this.#commands.textures;
    list.commands = this.#commands.words.view();
    list.quads = this.quads.view();
    list.quadColors = this.quadColors.view();
    list.vertices = this.vertices.view();
    list.vertexColors = this.vertexColors.view();
    list.indices = this.indices.view();
    list.changedQuads = this.#changedQuads.view();
    this.#unfinished = false;
    return list;
  }

  #noteChanged(): void {
    if (this.quadCount === this.#changedFrom) return;
    this.#changedQuads.push(this.#changedFrom);
    this.#changedQuads.push(this.quadCount - this.#changedFrom);
  }

  /** Kept quads get their materials from the runs that painted them in the last frame. */
  #addKeptRuns(): void {
    const words = this.#previousCommands.words.data;
    const material = this.#keptMaterial;
    while (this.#keptCount > 0) {
      const at = this.#previousAt;
      const first = this.quadCount - this.#keptCount;
      const left = words[at + Command.first] + words[at + Command.count] - first;
      if (words[at + Command.op] !== Op.quads || left <= 0) {
        this.#previousAt += Command.stride;
        continue;
      }
      const count = Math.min(left, this.#keptCount);
      material.texture = this.#previousCommands.textures[words[at + Command.texture]] ?? null;
      material.blend = words[at + Command.blend];
      material.filter = words[at + Command.filter];
      this.#commands.addQuads(material, first, count);
      this.#keptCount -= count;
    }
  }
}
