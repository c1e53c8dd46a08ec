import { BLEND_MODES, Command, type DrawList, Op, Quad, Vertex } from '../core/draw/draw-list.ts';
import type { PixelSpace } from '../core/draw/pixel-space.ts';
import { Box } from './box.ts';

/** What some commands would do, found without carrying them out. */
export interface Survey {
  /** Around all that they paint. */
  readonly box: Box;
  /** Whether they use a blend mode other than `normal`. */
  readonly blends: boolean;
  /** The offset of the command that closes them. */
  readonly end: number;
}

/** Looks over the commands from this offset to the one that closes them. What goes into targets does not count. */
export function survey(list: DrawList, from: number, space: PixelSpace): Survey {
  const { commands } = list;
  const end = closerOf(commands, from);
  const box = new Box();
  let blends = false;
  for (let at = from; at < end; at += Command.stride) {
    const op = commands[at + Command.op];
    if (op === Op.target) at = closerOf(commands, at + Command.stride);
    if (op !== Op.quads && op !== Op.mesh) continue;
    const first = commands[at + Command.first];
    const last = first + commands[at + Command.count] - 1;
    for (let i = first; i <= last; i++) (op === Op.quads ? includeQuad : includeCorner)(box, list, i, space);
    blends ||= BLEND_MODES[commands[at + Command.blend]] !== 'normal';
  }
  return { box, blends, end };
}

/** The offset of the `inside`, `outside` or `end` that closes the commands from this offset on. */
export function closerOf(commands: Int32Array, from: number): number {
  let depth = 0;
  let at = from;
  for (; at < commands.length; at += Command.stride) {
    const op = commands[at + Command.op];
    if (op === Op.quads || op === Op.mesh) continue;
    if (op === Op.clip || op === Op.mask || op === Op.target) depth++;
    else if (depth === 0) break;
    else if (op === Op.end) depth--;
  }
  return at;
}

function includeQuad(box: Box, { quads }: DrawList, quad: number, space: PixelSpace): void {
  const at = quad * Quad.stride;
  const [x0, y0] = [space.x(quads[at + Quad.topLeftX]), space.y(quads[at + Quad.topLeftY])];
  const [x1, y1] = [space.x(quads[at + Quad.topRightX]), space.y(quads[at + Quad.topRightY])];
  const [x2, y2] = [space.x(quads[at + Quad.bottomLeftX]), space.y(quads[at + Quad.bottomLeftY])];
  box.include(x0, y0);
  box.include(x1, y1);
  box.include(x2, y2);
  box.include(x1 + x2 - x0, y1 + y2 - y0);
}

function includeCorner(box: Box, { indices, vertices }: DrawList, index: number, space: PixelSpace): void {
  const at = indices[index] * Vertex.stride;
  box.include(space.x(vertices[at + Vertex.x]), space.y(vertices[at + Vertex.y]));
}
