import { Position } from '../poses/columns.ts';
import type { Node } from '../scene/node.ts';
import type { NodeState } from '../scene/node-state.ts';
import { directStateOf } from './direct-state.ts';
import { Kind, Line, type Target } from './legs.ts';
import type { Path, Tracer } from './paths.ts';
import { Tween } from './playhead.ts';

const XY = ['x', 'y'];
const ALONG_LINE: Target = { kind: Kind.line, end: 0 };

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

  override flatten(numbers: number[], at: number): Target | null {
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
    return ALONG_LINE;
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
    if (state) {
      state.setPosition(Position.x, x);
      state.setPosition(Position.y, y);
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
