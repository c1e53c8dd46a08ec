import { childrenOf } from '../scene/child-list.ts';
import { describeNode } from '../scene/describe-node.ts';
import type { NodeState } from '../scene/node-state.ts';
import type { Field } from '../state/fields.ts';
import type { PlainValue } from '../state/plain-value.ts';

/** A node's public state, by the field names of the hash scheme, and its children from back to front. */
export interface NodeDescription {
  readonly [field: string]: number | boolean | string | readonly NodeDescription[];
  readonly name: string;
  readonly children: readonly NodeDescription[];
}

/** All that `world.hash()` covers, as plain JSON. */
export interface WorldDescription {
  readonly tick: number;
  readonly random: readonly number[];
  readonly isPaused: boolean;
  /** From the bottom of the stack to the running scene. */
  readonly scenes: readonly NodeDescription[];
  readonly watches: Readonly<Record<string, PlainValue>>;
}

/** What both `describe` and `hash` start from. */
export interface WorldState extends Omit<WorldDescription, 'scenes'> {
  readonly scenes: readonly NodeState[];
}

export function describeWorld(state: WorldState): WorldDescription {
  return { ...state, scenes: state.scenes.map(describeTree) };
}

function describeTree(state: NodeState): NodeDescription {
  const fields: Record<string, number | boolean | string> = {};
  const keep = <T extends number | boolean | string>(field: Field<T>, value: T): void => {
    fields[field.name] = value;
  };
  describeNode(state, { number: (field, value) => keep(field, value + 0), flag: keep, text: keep });
  return { name: state.name, ...fields, children: childrenOf(state).map(describeTree) };
}
