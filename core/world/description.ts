import { childrenOf } from '../scene/child-list.ts';
import { describeNode } from '../scene/describe-node.ts';
import { type NodeState, STATE } from '../scene/node-state.ts';
import type { Field, FieldSink } from '../state/fields.ts';
import type { PlainEntry, PlainValue } from '../state/plain-value.ts';
import type { Passage } from '../transitions/passage.ts';

type Fields = Record<string, number | boolean | string>;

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
  /** Only during a transition: its `name`, `duration`, `elapsed`, `progress` and `variant`. */
  readonly transition?: Readonly<Fields>;
  /** Only during a transition: the scene that it takes away, whether or not that is still on the stack. */
  readonly outgoingScene?: NodeDescription;
  readonly watches: Readonly<Record<string, PlainValue>>;
}

/** What both `describe` and `hash` start from. */
export interface WorldState extends Omit<WorldDescription, 'scenes' | 'transition' | 'outgoingScene' | 'watches'> {
  readonly scenes: readonly NodeState[];
  readonly transition?: Passage | null;
  readonly watches: PlainEntry[];
}

export function describeWorld({ transition, ...state }: WorldState): WorldDescription {
  return {
    ...state,
    scenes: state.scenes.map(describeTree),
    watches: Object.fromEntries(state.watches),
    ...(transition && { transition: fieldsOf((sink) => transition.describe(sink)) }),
    ...(transition?.outgoing && { outgoingScene: describeTree(transition.outgoing[STATE]) }),
  };
}

function describeTree(state: NodeState): NodeDescription {
  const fields = fieldsOf((sink) => describeNode(state, sink));
  return { name: state.name, ...fields, children: childrenOf(state).map(describeTree) };
}

function fieldsOf(describe: (sink: FieldSink) => void): Fields {
  const fields: Fields = {};
  const keep = <T extends number | boolean | string>(field: Field<T>, value: T): void => {
    fields[field.name] = value;
  };
  describe({ wantsDefaults: true, number: (field, value) => keep(field, value + 0), flag: keep, text: keep });
  return fields;
}
