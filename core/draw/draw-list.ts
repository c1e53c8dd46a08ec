// The whole of what a renderer sees. docs/draw-list.md describes it for people who write one.
// The layouts are enums, which the build turns into plain numbers wherever they are used.

import type { Rect } from '../math/rect.ts';
import type { ListWriter } from './list-writer.ts';

export const DRAW_LIST_VERSION = 1;

export const BLEND_MODES = ['normal', 'add', 'multiply', 'screen'] as const;
export type BlendMode = (typeof BLEND_MODES)[number];

export const FILTERS = ['linear', 'nearest'] as const;
export type Filter = (typeof FILTERS)[number];

export enum Op {
  /** Paints `count` quads from `first`. */
  quads = 0,
  /** Paints the triangles of `count` indices from `first`. */
  mesh = 1,
  /** Until the matching `end`, paints only inside quad `first`. */
  clip = 2,
  /**
   * What follows, up to `inside` or `outside`, is a mask: only its alpha counts. If `first` is not 0, the mask covers
   * fully where its alpha, out of 255, is at least that, and elsewhere not at all.
   */
  mask = 3,
  /** Until the matching `end`, paints only as far as the mask covers. */
  inside = 4,
  /** Until the matching `end`, paints only as far as the mask does not cover. */
  outside = 5,
  /**
   * Clears `texture` and paints into it until the matching `end`, in its pixels, from its bottom left. As a hint, a
   * `first` that is not 0 numbers a series: lists that give a texture the same number paint the same into it as far as
   * both go, the longer having more commands, or more quads in the shorter's last run.
   */
  target = 6,
  end = 7,
}

/** The words of one command. `blend` and `filter` index `BLEND_MODES` and `FILTERS`. */
export enum Command {
  op = 0,
  texture = 1,
  blend = 2,
  filter = 3,
  first = 4,
  count = 5,
  stride = 6,
}

/** A command's `texture` when it paints plain colour. */
export const NO_TEXTURE = -1;

/**
 * The floats of one quad: where three corners of the source go, and the source rectangle in texels. Flips and turns
 * need no flags. Corners, and not a corner and two edges, so that tiles which share an edge round it alike.
 */
export enum Quad {
  topLeftX = 0,
  topLeftY = 1,
  topRightX = 2,
  topRightY = 3,
  bottomLeftX = 4,
  bottomLeftY = 5,
  sourceX = 6,
  sourceY = 7,
  sourceWidth = 8,
  sourceHeight = 9,
  stride = 10,
}

/** The floats of one mesh vertex. `u` and `v` run from 0 to 1, from the texture's top left. */
export enum Vertex {
  x = 0,
  y = 1,
  u = 2,
  v = 3,
  stride = 4,
}

/** An enum also maps its numbers back to their names. This has the names alone. */
function membersOf<Enum extends object>(table: Enum): { readonly [Name in keyof Enum & string]: NumberOf<Enum[Name]> } {
  return Object.freeze(Object.fromEntries(Object.entries(table).filter(([, it]) => typeof it === 'number'))) as never;
}

type NumberOf<Member> = `${Member & number}` extends `${infer Literal extends number}` ? Literal : never;

/** The numbers that a renderer needs to read a list. */
export const DrawFormat = /* @__PURE__ */ Object.freeze({
  version: DRAW_LIST_VERSION,
  op: /* @__PURE__ */ membersOf(Op),
  command: /* @__PURE__ */ membersOf(Command),
  quad: /* @__PURE__ */ membersOf(Quad),
  vertex: /* @__PURE__ */ membersOf(Vertex),
  noTexture: NO_TEXTURE,
  blendModes: /* @__PURE__ */ Object.freeze(BLEND_MODES),
  filters: /* @__PURE__ */ Object.freeze(FILTERS),
} as const);

/** @internal */
export const RECORDING = Symbol('recording');

/**
 * The commands that make a target's picture, for any list that uses it.
 * @internal
 */
export interface Recording {
  /** Writes every recorded target of the frame, this one too. Returns how many words it put before the others. */
  playAllInto(writer: ListWriter): number;
}

/** An entry of the texture table. It is the same object in every list, so renderers key their caches on it. */
export interface DrawTexture {
  readonly name: string;
  readonly width: number;
  readonly height: number;
  /** `pixels`: `data` is RGBA with straight alpha. `file`: `data` is an image file. `target`: the list paints it. */
  readonly kind: 'pixels' | 'file' | 'target';
  readonly data: Uint8Array;
  /** The game has no more use for it, so renderers should free their copies. */
  readonly disposed: boolean;
  /**
   * Under a symbol, so that a structured clone of a list leaves it behind.
   * @internal
   */
  readonly [RECORDING]?: Recording;
}

/**
 * One frame, as plain data. A world returns the same list from every `draw`, rewritten: copy it to keep it.
 * Positions are in points with y up. Colours are packed as 0xAABBGGRR with straight alpha.
 */
export interface DrawList {
  readonly version: number;
  /** The part of the world that is shown. */
  readonly view: Rect;
  /** The pixels per point that the list was made for. */
  readonly scale: number;
  readonly background: number;
  readonly textures: readonly DrawTexture[];
  readonly commands: Int32Array;
  readonly quads: Float32Array;
  readonly quadColors: Int32Array;
  readonly vertices: Float32Array;
  readonly vertexColors: Int32Array;
  readonly indices: Int32Array;
  /** Counts the frames that this list has held. */
  readonly serial: number;
  /** The `serial` that `changedQuads` compares with, or -1 for none. */
  readonly changedSince: number;
  /** Pairs of first and count. All other quads and their colours are as they were in `changedSince`. */
  readonly changedQuads: Int32Array;
}
