import { boolean, finite, integer, oneOf, positive, refuse, string } from '../errors/checks.ts';
import type { PlainValue } from '../state/plain-value.ts';

export type TouchType = 'touchstart' | 'touchmove' | 'touchend' | 'touchcancel';

export interface TouchInput {
  readonly type: TouchType;
  /** Tells fingers apart while they are down. */
  readonly id: number;
  readonly x: number;
  readonly y: number;
}

export interface KeyInput {
  readonly type: 'keydown' | 'keyup';
  /** What the key means, as in the DOM: `a`, `A`, `ArrowLeft`. */
  readonly key: string;
  /** Which key it is, whatever the layout: `KeyA`. */
  readonly code?: string;
  /** The key is being held. */
  readonly repeat?: boolean;
}

export interface MouseInput {
  readonly type: 'mousedown' | 'mouseup' | 'mousemove';
  readonly x: number;
  readonly y: number;
  /** 0, the default, is the main button, 1 the middle and 2 the secondary. */
  readonly button?: number;
}

export interface WheelInput {
  readonly type: 'wheel';
  readonly x: number;
  readonly y: number;
  /** In points. Like all else, positive is right and up. */
  readonly deltaX: number;
  readonly deltaY: number;
}

export interface TextInput {
  readonly type: 'text';
  readonly text: string;
}

/** What a host's own editor has made of the text field that is being edited. Places are indices of the text. */
export interface EditInput {
  readonly type: 'edit';
  /** The whole text. Left out, it stays. */
  readonly text?: string;
  /** In the place of `text`, for a password that has changed: its number of letters. Places then count letters too. */
  readonly length?: number;
  /** The end of the text by default. */
  readonly caret?: number;
  /** The other end of the selection. The caret by default. */
  readonly anchor?: number;
  /** The part that an IME is still working on. */
  readonly compositionStart?: number;
  readonly compositionEnd?: number;
}

/** The host's editor has lost the keyboard to something outside the game. */
export interface EditEndInput {
  readonly type: 'editend';
}

/** The pull on the device in units of g, gravity included. Held upright, it reads y = -1. */
export interface AccelerationInput {
  readonly type: 'acceleration';
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** The new visible size, in points. */
export interface ResizeInput {
  readonly type: 'resize';
  readonly width: number;
  readonly height: number;
}

export interface VisibilityInput {
  readonly type: 'background' | 'foreground';
}

/** A message from the program around the game, heard by `onCustom` listeners. */
export interface CustomInput {
  readonly type: 'custom';
  readonly name: string;
  readonly data?: PlainValue;
}

/** How an effect came out. `id` is the effect's. */
export interface AnswerInput {
  readonly type: 'answer';
  readonly id: number;
  readonly value?: PlainValue;
}

/** All that a game can learn from outside, as plain JSON. Positions are in design-resolution points, with y up. */
export type InputEvent =
  | TouchInput
  | KeyInput
  | MouseInput
  | WheelInput
  | TextInput
  | EditInput
  | EditEndInput
  | AccelerationInput
  | ResizeInput
  | VisibilityInput
  | CustomInput
  | AnswerInput;

type Check = (name: string, value: never) => unknown;

function optional(check: Check): Check {
  return (name, value) => value === undefined || check(name, value);
}

const TOUCH = { id: integer, x: finite, y: finite };
const KEY = { key: string, code: /* @__PURE__ */ optional(string), repeat: /* @__PURE__ */ optional(boolean) };
const MOUSE = { x: finite, y: finite, button: /* @__PURE__ */ optional(integer) };
const PLACE = /* @__PURE__ */ optional((name, value) => integer(name, value, 0));
const EDIT = { length: PLACE, caret: PLACE, anchor: PLACE, compositionStart: PLACE, compositionEnd: PLACE };

const CHECKS: Readonly<Record<InputEvent['type'], Readonly<Record<string, Check>>>> = {
  touchstart: TOUCH,
  touchmove: TOUCH,
  touchend: TOUCH,
  touchcancel: TOUCH,
  keydown: KEY,
  keyup: KEY,
  mousedown: MOUSE,
  mouseup: MOUSE,
  mousemove: MOUSE,
  wheel: { x: finite, y: finite, deltaX: finite, deltaY: finite },
  text: { text: string },
  edit: { text: /* @__PURE__ */ optional(string), ...EDIT },
  editend: {},
  acceleration: { x: finite, y: finite, z: finite },
  resize: { width: positive, height: positive },
  background: {},
  foreground: {},
  custom: { name: string },
  answer: { id: integer },
};

const TYPES = /* @__PURE__ */ Object.keys(CHECKS) as InputEvent['type'][];

/** The one check of input, for `step` and for logs alike. Fields that it does not know are let through. */
export function checkInputEvent(value: unknown): InputEvent {
  if (typeof value !== 'object' || value === null) refuse('an input event', 'an object', value);
  const event = value as InputEvent;
  const checks = CHECKS[oneOf('the type of an input event', event.type, TYPES)];
  for (const key in checks) checks[key](`${event.type}: ${key}`, Reflect.get(event, key) as never);
  return event;
}

export function isTouchInput(event: InputEvent): event is TouchInput {
  return CHECKS[event.type] === TOUCH;
}

/** What tells keys apart while they are down. The code where there is one, as Shift may change a key's meaning. */
export function keyIdOf({ key, code }: Pick<KeyInput, 'key' | 'code'>): string {
  return code || key;
}

/** A copy, as a log will give it back: JSON has no -0, no undefined and no classes. */
export function asLogged<T>(value: T): T {
  return value === undefined ? value : JSON.parse(JSON.stringify(value));
}
