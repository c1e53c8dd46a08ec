// What differs between two states of a game, in the game's own terms.

import { shown } from '../../core/errors/errors.ts';
import type { NodeDescription, WorldDescription } from '../../core/world/description.ts';

export interface Difference {
  /** A node's path, or `watches`, `world` or `transition`. */
  readonly path: string;
  /** A field's name. `exists` is for a node that only one side has, and `order` for children that both have. */
  readonly property: string;
  /** In the game under test, and in the one it is held against. Null where that side has none. */
  readonly value: unknown;
  readonly other: unknown;
}

/** Nodes come first, then watches. The random state comes last, as it is mostly a symptom. */
export function differencesOf(own: WorldDescription, other: WorldDescription): Difference[] {
  const [ownRoots, otherRoots] = [rootsOf(own), rootsOf(other)];
  const general = ({ isPaused, random }: WorldDescription): object => ({ isPaused, random: random.join(' ') });
  return [
    ...[...new Set([...ownRoots.keys(), ...otherRoots.keys()])].flatMap((key) => {
      const [[path, node] = [], [otherPath, otherNode] = []] = [ownRoots.get(key), otherRoots.get(key)];
      return [...inNodes(path ?? otherPath ?? '', node, otherNode)];
    }),
    ...inValues('watches', '', own.watches, other.watches),
    ...inValues('transition', '', own.transition ?? {}, other.transition ?? {}),
    ...inValues('world', '', general(own), general(other)),
  ];
}

export function describeDifference({ path, property, value, other }: Difference, otherName: string): string {
  if (property === 'exists') return `${path} ${value ? 'is here, but not' : 'is not here, but is'} in ${otherName}`;
  return `${path}: ${property} is ${shown(value)}, but ${shown(other)} in ${otherName}`;
}

/** Each scene with its path, by its place: the running one is 0. */
export function rootsOf({ scenes, outgoingScene }: WorldDescription): Map<number, [string, NodeDescription]> {
  const roots = new Map<number, [string, NodeDescription]>();
  for (const [depth, scene] of [...scenes].reverse().entries()) {
    roots.set(depth, [`${scene.name || 'scene'}${depth > 0 ? ` (${depth} down the stack)` : ''}`, scene]);
  }
  if (outgoingScene) roots.set(-1, [`${outgoingScene.name || 'scene'} (outgoing)`, outgoingScene]);
  return roots;
}

/** As in the paths of errors: by name, or else by tag, or else by place. */
export function stepOf({ name, tag }: NodeDescription, index: number): string {
  return name || (tag === -1 ? `[${index}]` : `#${tag}`);
}

function* inNodes(path: string, own?: NodeDescription, other?: NodeDescription): Iterable<Difference> {
  if (!own || !other) {
    yield { path, property: 'exists', value: Boolean(own), other: Boolean(other) };
    return;
  }
  yield* inValues(path, '', { ...own, children: null }, { ...other, children: null });
  const pairs = pairUp(own.children, other.children);
  for (const [i, j] of pairs) {
    const step = i < 0 ? stepOf(other.children[j], j) : stepOf(own.children[i], i);
    yield* inNodes(`${path}/${step}`, own.children[i], other.children[j]);
  }
  const shared = pairs.filter(([i, j]) => i >= 0 && j >= 0);
  if (shared.every(([, j], at) => at === 0 || j > shared[at - 1][1])) return;
  const order = ({ children }: NodeDescription): string => children.map(stepOf).join(', ');
  yield { path, property: 'order', value: order(own), other: order(other) };
}

/**
 * The indices of the children that stand for each other, with -1 for none. Those that are alike in every way are paired
 * first, so that one bullet more does not make every later bullet look moved. The rest go by name and tag, in order.
 */
function pairUp(own: readonly NodeDescription[], other: readonly NodeDescription[]): [number, number][] {
  const partners = own.map(() => -1);
  const free = new Set(other.keys());
  const byIdentity = ({ name, tag }: NodeDescription): string => `${tag} ${name}`;
  const isSameShape = own.length === other.length;
  for (const keyOf of isSameShape ? [byIdentity, (): string => ''] : [JSON.stringify, byIdentity]) {
    const waiting = new Map<string, number[]>();
    for (const j of [...free].reverse()) {
      const key = keyOf(other[j]);
      if (!waiting.get(key)?.push(j)) waiting.set(key, [j]);
    }
    for (const [i, node] of own.entries()) {
      if (partners[i] < 0) partners[i] = waiting.get(keyOf(node))?.pop() ?? -1;
      free.delete(partners[i]);
    }
  }
  return [...partners.entries(), ...Array.from(free, (j): [number, number] => [-1, j])];
}

function* inValues(path: string, property: string, value: unknown, other: unknown): Iterable<Difference> {
  if (isObject(value) && isObject(other) && Array.isArray(value) === Array.isArray(other)) {
    const at = (holder: object, key: string): unknown =>
      Object.hasOwn(holder, key) ? Reflect.get(holder, key) : undefined;
    for (const key of new Set([...Object.keys(value), ...Object.keys(other)])) {
      const step = Array.isArray(value) ? `[${key}]` : `${property ? '.' : ''}${key}`;
      yield* inValues(path, property + step, at(value, key), at(other, key));
    }
  } else if (value !== other) {
    yield { path, property, value: value ?? null, other: other ?? null };
  }
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
