// Actions that take some numbers of a node in a straight line from one set of values to another.

import { finite, string } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import { lerp } from '../math/scalar.ts';
import type { Node } from '../scene/node.ts';
import { STATE } from '../state/state-key.ts';
import { type Action, timedAction } from './action.ts';
import { directStateOf } from './direct-state.ts';
import type { Target } from './legs.ts';
import { Tween } from './playhead.ts';
import { COLOR, HEADING, OPACITY, type Property, ROTATION, SCALE, SKEW } from './properties.ts';

/** Where a number ends, given where it starts and the action's argument for it. */
type Aim = (start: number, amount: number) => number;

const at: Aim = (_, target) => target;
const plus: Aim = (start, amount) => start + amount;
const minus: Aim = (start, amount) => start - amount;
const times: Aim = (start, factor) => start * factor;
const over: Aim = (start, factor) => start / factor;
const theShortWay: Aim = (start, target) => {
  if (target - start > 180) return target - 360;
  return target - start < -180 ? target + 360 : target;
};

class PropertyTween extends Tween {
  /** Each value's start and end. The fractions make it an array of doubles from the first. */
  readonly #numbers = [0.5, 0.5];
  readonly #property: Property;
  readonly #aim: Aim;
  readonly #amounts: readonly number[];
  #target: Target | null = null;
  /** The values for the setters, where there is no target. */
  #now: number[] | null = null;

  constructor(duration: number, property: Property, aim: Aim, amounts: readonly number[]) {
    super(duration);
    this.#property = property;
    this.#aim = aim;
    this.#amounts = amounts;
  }

  override reopen(): void {
    this.finished = false;
  }

  override flatten(numbers: number[], at: number): Target | null {
    for (let i = 0; i < this.#numbers.length; i++) numbers[at + i] = this.#numbers[i];
    return this.#target;
  }

  protected start(node: Node): void {
    const { direct } = this.#property;
    this.#target = direct && directStateOf(node, direct.setters) ? direct.target : null;
    const starts = this.#property.read(node);
    for (let i = 0; i < starts.length; i++) {
      this.#numbers[2 * i] = starts[i];
      this.#numbers[2 * i + 1] = this.#aim(starts[i], this.#amounts[i]);
    }
  }

  protected update(node: Node): void {
    const numbers = this.#numbers;
    const target = this.#target;
    if (target === null) {
      this.#write(node);
      return;
    }
    for (let i = 0; 2 * i < numbers.length; i++) {
      node[STATE].setValue(target.kind + i, lerp(numbers[2 * i], numbers[2 * i + 1], this.progress));
    }
  }

  #write(node: Node): void {
    const numbers = this.#numbers;
    this.#now ??= [0.5];
    for (let i = 0; 2 * i < numbers.length; i++) this.#now[i] = lerp(numbers[2 * i], numbers[2 * i + 1], this.progress);
    this.#property.write(node, this.#now);
  }
}

type Amounts = Readonly<Record<string, number>>;

function tween(
  name: string,
  duration: number,
  property: Property,
  aim: Aim,
  named: Amounts,
  reverse?: () => Action,
): Action {
  const amounts = Object.entries(named).map(([key, amount]) => finite(`${name}: ${key}`, amount));
  return timedAction(name, duration, (seconds) => new PropertyTween(seconds, property, aim, amounts), reverse);
}

function tweenBy(
  name: string,
  duration: number,
  property: Property,
  amounts: Amounts,
  aim = plus,
  undo = minus,
): Action {
  return tween(name, duration, property, aim, amounts, () => tweenBy(name, duration, property, amounts, undo, aim));
}

/** As in Cocos2d, a turn of more than half a lap is made a lap shorter, so it may end a whole lap from `degrees`. */
export function rotateTo(duration: number, degrees: number): Action {
  return tween('rotateTo', duration, HEADING, theShortWay, { degrees });
}

export function rotateBy(duration: number, degrees: number): Action {
  return tweenBy('rotateBy', duration, ROTATION, { degrees });
}

export function scaleTo(duration: number, x: number, y: number = x): Action {
  return tween('scaleTo', duration, SCALE, at, { x, y });
}

/** Multiplies the scale. A factor of 0 has no reverse. */
export function scaleBy(duration: number, x: number, y: number = x): Action {
  if (x === 0 || y === 0) return tween('scaleBy with a factor of 0', duration, SCALE, times, { x, y });
  return tweenBy('scaleBy', duration, SCALE, { x, y }, times, over);
}

export function skewTo(duration: number, x: number, y: number): Action {
  return tween('skewTo', duration, SKEW, at, { x, y });
}

export function skewBy(duration: number, x: number, y: number): Action {
  return tweenBy('skewBy', duration, SKEW, { x, y });
}

export function tintTo(duration: number, r: number, g: number, b: number): Action {
  return tween('tintTo', duration, COLOR, at, { r, g, b });
}

export function tintBy(duration: number, r: number, g: number, b: number): Action {
  return tweenBy('tintBy', duration, COLOR, { r, g, b });
}

export function fadeTo(duration: number, opacity: number): Action {
  return tween('fadeTo', duration, OPACITY, at, { opacity });
}

/** From the present opacity to 255. */
export function fadeIn(duration: number): Action {
  return tween('fadeIn', duration, OPACITY, at, { opacity: 255 }, () => fadeOut(duration));
}

/** From the present opacity to 0. */
export function fadeOut(duration: number): Action {
  return tween('fadeOut', duration, OPACITY, at, { opacity: 0 }, () => fadeIn(duration));
}

/** Takes any numeric property of the node, such as a subclass's `health`, from one value to another. */
export function actionTween(duration: number, key: string, from: number, to: number): Action {
  string('actionTween: key', key);
  finite('actionTween: from', from);
  const property: Property = {
    read(node) {
      if (typeof Reflect.get(node, key) !== 'number') {
        throw new KinoraError(`actionTween needs a number in the property "${key}", and this node has none`);
      }
      return [from];
    },
    write(node, values) {
      if (!Reflect.set(node, key, values[0])) throw new KinoraError(`actionTween cannot set the read-only "${key}"`);
    },
  };
  return tween('actionTween', duration, property, at, { to }, () => actionTween(duration, key, to, from));
}
