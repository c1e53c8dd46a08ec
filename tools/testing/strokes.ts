// The events of a finger and of the keyboard, tick by tick.

import type { InputEvent, TouchInput } from '../../core/input/input-event.ts';
import { Point } from '../../core/math/point.ts';

export function tapStroke({ x, y }: Point, heldTicks = 1): TouchInput[][] {
  return held([{ type: 'touchstart', id: 0, x, y }], heldTicks, [{ type: 'touchend', id: 0, x, y }]);
}

/** Down in one tick, a move in each of `moves` more, and up in the next. */
export function dragStroke(from: Point, to: Point, moves: number, id = 0, isCancelled = false): TouchInput[][] {
  const at = (type: TouchInput['type'], { x, y }: Point): TouchInput[] => [{ type, id, x, y }];
  const between = Array.from({ length: moves - 1 }, (_, index) => Point.lerp(from, to, (index + 1) / moves));
  return [
    at('touchstart', from),
    ...[...between, to].map((point) => at('touchmove', point)),
    at(isCancelled ? 'touchcancel' : 'touchend', to),
  ];
}

/** The keys go down in order, and come up the other way round. With `types`, a letter is also text, as in a page. */
export function keyStroke(keys: readonly string[], heldTicks: number, types: boolean): InputEvent[][] {
  const pressed = keys.map(keyOf);
  const isShortcut = pressed.some(({ key }) => ['Control', 'Meta', 'Alt'].includes(key));
  const downs = pressed.flatMap((each): InputEvent[] => [
    { type: 'keydown', ...each },
    ...(types && !isShortcut && [...each.key].length === 1 ? [{ type: 'text', text: each.key } as const] : []),
  ]);
  const ups = pressed.map((each): InputEvent => ({ type: 'keyup', ...each })).reverse();
  return held(downs, heldTicks, ups);
}

function held<T>(down: T[], ticks: number, up: T[]): T[][] {
  return [down, ...Array.from({ length: ticks - 1 }, () => []), up];
}

/** The keys of a US keyboard whose codes do not follow from their meaning. */
const KEYS_BY_CODE: Readonly<Record<string, string>> = {
  Space: ' ',
  Minus: '-',
  Equal: '=',
  Comma: ',',
  Period: '.',
  Slash: '/',
  Backslash: '\\',
  Semicolon: ';',
  Quote: "'",
  Backquote: '`',
  BracketLeft: '[',
  BracketRight: ']',
  ShiftLeft: 'Shift',
  ShiftRight: 'Shift',
  ControlLeft: 'Control',
  ControlRight: 'Control',
  AltLeft: 'Alt',
  AltRight: 'Alt',
  MetaLeft: 'Meta',
  MetaRight: 'Meta',
};

const SAME_AS_CODE =
  /^(Arrow(Up|Down|Left|Right)|Enter|Escape|Tab|Backspace|Delete|Insert|Home|End|Page(Up|Down)|CapsLock|Pause|F[1-9]|F1[0-2])$/;

/** Takes a key's meaning or its code, and gives both, since a game may go by either. */
export function keyOf(name: string): { key: string; code?: string } {
  const [, letter] = /^(?:Key|Digit|Numpad)([A-Z\d])$/.exec(name) ?? [];
  if (letter) return { key: letter.toLowerCase(), code: name };
  if (/^[a-z\d]$/i.test(name)) return { key: name, code: `${/\d/.test(name) ? 'Digit' : 'Key'}${name.toUpperCase()}` };
  if (SAME_AS_CODE.test(name)) return { key: name, code: name };
  const [code, key] = Object.entries(KEYS_BY_CODE).find((entry) => entry.includes(name)) ?? [];
  return key ? { key, code } : { key: name };
}
