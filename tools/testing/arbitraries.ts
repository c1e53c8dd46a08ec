// Input for property tests, and for `kinora fuzz`.

import fc, { type Arbitrary } from 'fast-check';
import { checkOptions, oneOf, refuse } from '../../core/errors/checks.ts';
import type { InputEvent } from '../../core/input/input-event.ts';
import { copyPositiveSize, type Size } from '../../core/math/size.ts';
import type { Aim, Gesture } from './gestures.ts';
import { keyOf } from './strokes.ts';

export interface GestureOptions {
  /** All of them by default. */
  readonly kinds?: readonly Gesture['kind'][];
  /** The keys that the game uses, by meaning or code. They are pressed more often than the others. */
  readonly keys?: readonly string[];
}

const WEIGHTS: Readonly<Record<Gesture['kind'], number>> = { tap: 16, drag: 8, key: 10, text: 2, wheel: 2, wait: 3 };
export const GESTURE_KINDS = Object.keys(WEIGHTS) as Gesture['kind'][];

const USUAL_KEYS = [...'wasd pr', ...'ArrowLeft ArrowRight ArrowUp ArrowDown Enter Escape Tab Backspace'.split(' ')];
const OTHER_KEYS = [...'bcefghijklmnoqtuvxyz0123456789-=', 'Shift', 'Control', 'Delete', 'Home', 'End'];
const AWKWARD_TEXTS = ['', ' ', '0', '-1', '12.5', 'Ada', 'é', '😀', 'שלום', '你好', '<b>', 'w'.repeat(100)];

const weighted = <T>(...choices: (readonly [number, Arbitrary<T>])[]): Arbitrary<T> =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const record = <T>(fields: { [K in keyof T]: Arbitrary<T[K]> }): Arbitrary<T> =>
  fc.record(fields, { noNullPrototype: true }) as Arbitrary<T>;
const whole = (min: number, max: number): Arbitrary<number> => fc.integer({ min, max });
/** From 1 to `usual`, and one time in `oneIn`, to `most`. */
const mostly = (usual: number, most: number, oneIn: number): Arbitrary<number> =>
  weighted([oneIn - 1, whole(1, usual)], [1, whole(1, most)]);

const share = whole(0, 1000).map((thousandths) => thousandths / 1000);
const delta = whole(-200, 200);
const text = fc.oneof(fc.constantFrom(...AWKWARD_TEXTS), fc.string({ minLength: 1 }));

function aim(touchable: number, node: number, screen: number): Arbitrary<Aim> {
  const on = weighted<Aim['on']>(
    [touchable, fc.constant('touchable')],
    [node, fc.constant('node')],
    [screen, fc.constant('screen')],
  );
  return record<Aim>({ on, pick: fc.nat(99_999), x: share, y: share });
}

function keyName(own: readonly string[] = []): Arbitrary<string> {
  if (!Array.isArray(own)) refuse('keys', 'a list', own);
  const any = weighted([2, fc.constantFrom(...USUAL_KEYS)], [1, fc.constantFrom(...OTHER_KEYS)]);
  return own.length === 0 ? any : weighted([3, fc.constantFrom(...own)], [2, any]);
}

/** Something that a player might do, for `game.play`. Touches are aimed mostly at what can be touched at that moment. */
export function arbitraryGesture(options: GestureOptions = {}): Arbitrary<Gesture> {
  const { kinds = GESTURE_KINDS, keys } = checkOptions('arbitraryGesture', options, ['kinds', 'keys']);
  if (!Array.isArray(kinds) || kinds.length === 0) refuse('arbitraryGesture: kinds', 'a list of one or more', kinds);
  const at = aim(7, 2, 1);
  const times = mostly(1, 12, 5);
  const oneOrTwo = <T>(each: Arbitrary<T>): Arbitrary<T[]> =>
    weighted<T[]>([5, fc.tuple(each)], [1, fc.tuple(each, each)]);
  const byKind: Record<Gesture['kind'], Arbitrary<Gesture>> = {
    tap: record({ kind: fc.constant('tap'), at, times, ticks: mostly(2, 75, 30) }),
    drag: record({
      kind: fc.constant('drag'),
      fingers: oneOrTwo(record({ from: at, to: aim(1, 2, 3) })),
      ticks: mostly(6, 40, 6),
      isCancelled: whole(0, 7).map((eighth) => eighth === 7),
    }),
    key: record({ kind: fc.constant('key'), keys: oneOrTwo(keyName(keys)), times, ticks: mostly(2, 120, 15) }),
    text: record({ kind: fc.constant('text'), text }),
    wheel: record({ kind: fc.constant('wheel'), at, deltaX: delta, deltaY: delta }),
    wait: record({ kind: fc.constant('wait'), seconds: mostly(8, 120, 8).map((tenths) => tenths / 10) }),
  };
  const chosen = kinds.map((kind: Gesture['kind']) => oneOf('arbitraryGesture: a kind', kind, GESTURE_KINDS));
  return weighted(...chosen.map((kind) => [WEIGHTS[kind], byKind[kind]] as const));
}

/** One event anywhere on a screen of this size, for `step`. A list of them keeps no order: a finger may lift that never fell. */
export function arbitraryInputEvent(size: Size, options: Pick<GestureOptions, 'keys'> = {}): Arbitrary<InputEvent> {
  const { width, height } = copyPositiveSize('arbitraryInputEvent: size', size);
  const { keys } = checkOptions('arbitraryInputEvent', options, ['keys']);
  const place = { x: fc.nat(Math.floor(width)), y: fc.nat(Math.floor(height)) };
  const touchType = fc.constantFrom('touchstart', 'touchmove', 'touchend', 'touchcancel');
  const key = fc.tuple(fc.constantFrom('keydown', 'keyup'), keyName(keys));
  return weighted<InputEvent>(
    [8, record({ type: touchType, id: fc.nat(1), ...place })],
    [3, key.map(([type, name]) => ({ type, ...keyOf(name) }))],
    [1, record({ type: fc.constantFrom('mousedown', 'mousemove', 'mouseup'), ...place, button: fc.nat(2) })],
    [1, record({ type: fc.constant('wheel'), ...place, deltaX: delta, deltaY: delta })],
    [1, record({ type: fc.constant('text'), text })],
  );
}
