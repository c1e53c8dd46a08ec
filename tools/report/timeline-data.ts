import type { Rect } from '../../core/math/rect.ts';

/** What the report's script is given for each log, as JSON in an attribute. */
export interface TimelineData {
  readonly ticks: number;
  readonly failedAt: number | null;
  readonly inputs: readonly TimelineInput[];
  readonly snapshots: readonly { readonly tick: number; readonly file: string; readonly view: Rect }[];
}

export interface TimelineInput {
  readonly tick: number;
  readonly text: string;
  /** Which row of the timeline it is marked in. */
  readonly lane: 0 | 1 | 2;
  /** Of a touch, the mouse or the wheel. */
  readonly x?: number;
  readonly y?: number;
}
