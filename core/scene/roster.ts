import type { Stamp } from '../draw/stamp.ts';
import type { NodeState } from './node-state.ts';
import { Flag } from './pose-columns.ts';
import { PoseTable } from './pose-table.ts';

/** Gives each running node a row in its world's table. Row 0 is nobody's, so it can stand for any node that has none. */
export class Roster {
  readonly poses = new PoseTable();
  /** By row, what each leaf puts down. */
  readonly stamps: (Stamp | null)[] = [null];
  readonly #freeRows: number[] = [];

  admit(state: NodeState): void {
    move(state, this.poses, this.#freeRows.pop() ?? this.stamps.push(null) - 1);
  }

  dismiss(state: NodeState): void {
    const { row } = state;
    this.poses.lower(row, Flag.leaf);
    this.stamps[row] = null;
    this.#freeRows.push(row);
    move(state, new PoseTable(), 0);
  }
}

function move(state: NodeState, poses: PoseTable, row: number): void {
  poses.copyRow(row, state.poses, state.row);
  state.poses = poses;
  state.row = row;
  state.parent?.children?.noteRow(state);
  state.parent?.noteChangeBelow();
}
