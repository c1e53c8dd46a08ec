import type { Stamp } from '../draw/stamp.ts';
import { Flag } from '../poses/columns.ts';
import { PoseTable } from '../poses/pose-table.ts';
import type { NodeState } from './node-state.ts';

/** Gives each running node a row in its world's table. Row 0 is nobody's, so it can stand for any node that has none. */
export class Roster {
  readonly poses = new PoseTable();
  /** By row, what each leaf puts down. */
  readonly stamps: (Stamp | null)[] = [null];
  readonly #freeRows: number[] = [];

  admit(state: NodeState): void {
    state.moveTo(this.poses, this.#freeRows.pop() ?? this.stamps.push(null) - 1);
  }

  dismiss(state: NodeState): void {
    const { row } = state;
    this.poses.lower(row, Flag.leaf);
    this.stamps[row] = null;
    this.#freeRows.push(row);
    state.moveTo(null, 0);
  }
}
