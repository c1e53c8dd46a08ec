import type { LoadContext, Loader, Node, Size } from '../../core/index.ts';
import type { ColorWithAlpha } from '../../core/math/color.ts';

/** A file that is being looked at. */
export interface Subject {
  /** As the user gave it. */
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly hiddenLayers: readonly string[];
  /** Runs a loader just as a game's start would. */
  load<T>(loader: Loader<T>): Promise<T>;
  warn: LoadContext['warn'];
}

/** Nodes that show an asset, in a world of this size in which a point is a pixel. */
export interface Exhibit {
  readonly size: Size;
  readonly node: Node;
  /** Transparent by default. */
  readonly background?: ColorWithAlpha;
  /** How many steps to run before the picture is taken. */
  readonly ticks?: number;
}

export interface Inspection {
  /** What `--json` prints, after the kind. */
  readonly facts: Readonly<Record<string, unknown>>;
  /** The same for a reader, as a few lines. */
  readonly summary: readonly string[];
  exhibit(): Exhibit | Promise<Exhibit>;
}

export type Inspector = (subject: Subject) => Promise<Inspection>;
