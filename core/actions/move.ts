import { finite } from '../errors/checks.ts';
import { lerp } from '../math/scalar.ts';
import type { Node } from '../scene/node.ts';
import type { NodeState } from '../scene/node-state.ts';
import { Flag, Position } from '../scene/pose-table.ts';
import { directStateOf } from './direct-state.ts';
import type { Stride } from './glide.ts';
import type { Path, Tracer } from './paths.ts';
import { Tween } from './playhead.ts';

const XY = ['x', 'y'];

/** Takes a node along a path. Whatever else moves the node meanwhile shifts the path with it, so moves add up. */
export class Move extends Tween implements Tracer {
  startX = 0;
  startY = 0;
  x = 0;
  y = 0;
  readonly #path: Path;
  readonly #isRelative: boolean;
  #state: NodeState | null = null;
  #shiftX = 0;
  #shiftY = 0;
  /** Where this move last left the node. */
  #leftAtX = 0;
  #leftAtY = 0;

  constructor(duration: number, path: Path, isRelative: boolean) {
    super(duration);
    this.#path = path;
    this.#isRelative = isRelative;
  }

  override flatten(numbers: number[], at: number): Stride | null {
    const { straight } = this.#path;
    if (!straight || this.#state === null) return null;
    numbers[at + Line.from] = this.startX;
    numbers[at + Line.from + 1] = this.startY;
    numbers[at + Line.to] = straight.end.x;
    numbers[at + Line.to + 1] = straight.end.y;
    numbers[at + Line.shift] = this.#shiftX;
    numbers[at + Line.shift + 1] = this.#shiftY;
    numbers[at + Line.leftAt] = this.#leftAtX;
    numbers[at + Line.leftAt + 1] = this.#leftAtY;
    numbers[at + Line.isBackwards] = straight.isBackwards ? 1 : 0;
    return strideAlongLine;
  }

  override takeBack(numbers: readonly number[], at: number): void {
    this.#shiftX = numbers[at + Line.shift];
    this.#shiftY = numbers[at + Line.shift + 1];
    this.#leftAtX = numbers[at + Line.leftAt];
    this.#leftAtY = numbers[at + Line.leftAt + 1];
  }

  protected start(node: Node): void {
    const { x, y } = node;
    this.#state = directStateOf(node, XY);
    this.startX = this.#isRelative ? 0 : x;
    this.startY = this.#isRelative ? 0 : y;
    this.#shiftX = x - this.startX;
    this.#shiftY = y - this.startY;
    this.#leftAtX = x;
    this.#leftAtY = y;
  }

  protected update(node: Node): void {
    const state = this.#state;
    this.#shiftX += state ? state.x - this.#leftAtX : node.x - this.#leftAtX;
    this.#shiftY += state ? state.y - this.#leftAtY : node.y - this.#leftAtY;
    this.#path(this);
    const x = this.x + this.#shiftX;
    const y = this.y + this.#shiftY;
    // A number that has overflowed is for the setter to refuse.
    if (state && Number.isFinite(x + y)) {
      state.move(Position.x, x);
      state.move(Position.y, y);
      this.#leftAtX = x;
      this.#leftAtY = y;
    } else {
      node.x = x;
      node.y = y;
      this.#leftAtX = node.x;
      this.#leftAtY = node.y;
    }
  }
}

/** The numbers of a straight move in a glide. Each x has its y after it. */
enum Line {
  from = 0,
  to = 2,
  shift = 4,
  leftAt = 6,
  isBackwards = 8,
}

const strideAlongLine: Stride = (glide, at) => {
  const { numbers, t, poses, row } = glide;
  const { positions } = poses;
  const place = row * Position.stride;
  const oldX = positions[place + Position.x];
  const oldY = positions[place + Position.y];
  const shiftX = numbers[at + Line.shift] + (oldX - numbers[at + Line.leftAt]);
  const shiftY = numbers[at + Line.shift + 1] + (oldY - numbers[at + Line.leftAt + 1]);
  const back = numbers[at + Line.isBackwards];
  const progress = back === 1 ? 1 - t : t;
  const toX = numbers[at + Line.to];
  const toY = numbers[at + Line.to + 1];
  const x = finite('x', lerp(numbers[at + Line.from], toX, progress) - back * toX + shiftX);
  const y = finite('y', lerp(numbers[at + Line.from + 1], toY, progress) - back * toY + shiftY);
  if (x !== oldX || y !== oldY) {
    poses.willMove(row);
    if (!poses.has(row, Flag.changed)) glide.state.notePose();
  }
  numbers[at + Line.shift] = shiftX;
  numbers[at + Line.shift + 1] = shiftY;
  numbers[at + Line.leftAt] = positions[place + Position.x] = x;
  numbers[at + Line.leftAt + 1] = positions[place + Position.y] = y;
};
