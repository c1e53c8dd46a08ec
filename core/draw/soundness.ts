import { BLEND_MODES, Command, type DrawList, FILTERS, NO_TEXTURE, Op, Quad, Vertex } from './draw-list.ts';
import { isTooLarge, LONGEST_SIDE, MOST_PIXELS } from './limits.ts';

/** Of clips, masks and targets. Renderers recurse through them. The deepest tree may have two at every level. */
export const DEEPEST_COMMANDS = 2048;

/** Why a renderer could not follow this list, or null if it can. Renderers trust their lists, so check foreign ones. */
export function findFault(list: DrawList): string | null {
  if (!(list.view.width > 0 && list.view.height > 0)) return 'its view is empty';
  if (
    list.commands.length % Command.stride !== 0 ||
    list.quads.length !== list.quadColors.length * Quad.stride ||
    list.vertices.length !== list.vertexColors.length * Vertex.stride
  ) {
    return 'the lengths of its arrays disagree';
  }
  if (list.indices.some((index) => index < 0 || index >= list.vertexColors.length)) return 'an index has no vertex';
  for (const { name, kind, width, height, data } of list.textures) {
    const sized = width > 0 && height > 0 && (kind !== 'pixels' || data.length === width * height * 4);
    if (kind === undefined || !sized) return `the texture "${name}" is not of its stated kind and size`;
    if (kind !== 'pixels' && isTooLarge(width, height)) {
      return `the texture "${name}" is past the limit of ${LONGEST_SIDE} pixels a side or ${MOST_PIXELS} in all`;
    }
  }
  return findCommandFault(list);
}

/** The most that a command's `first` and `count` may add up to. */
function reachOf(op: number, { indices, quadColors }: DrawList): number {
  if (op === Op.mesh) return indices.length;
  if (op === Op.mask) return 255;
  return op === Op.target ? Infinity : quadColors.length;
}

function findCommandFault(list: DrawList): string | null {
  const { commands, textures, quadColors } = list;
  const open: number[] = [];
  const isPainted = new Uint8Array(quadColors.length);
  for (let at = 0; at < commands.length; at += Command.stride) {
    const [op, texture, blend, filter, first, count] = commands.subarray(at, at + Command.stride);
    const place = `command ${at / Command.stride}`;
    if (op < Op.quads || op > Op.end || !BLEND_MODES[blend] || !FILTERS[filter]) return `${place} is of no known kind`;
    if (first < 0 || count < 0 || first + count > reachOf(op, list))
      return `${place} reaches past the end of its array`;
    if (op === Op.target ? textures[texture]?.kind !== 'target' : texture !== NO_TEXTURE && !textures[texture]) {
      return `${place} has no fitting texture`;
    }
    if (op === Op.quads) {
      if (isPainted.subarray(first, first + count).includes(1)) return `${place} paints a quad a second time`;
      isPainted.fill(1, first, first + count);
    }

    if (op === Op.inside || op === Op.outside || op === Op.end) {
      const closed = open.pop();
      if (closed === undefined || (closed === Op.mask) === (op === Op.end)) return `${place} closes nothing`;
    }
    if (op !== Op.quads && op !== Op.mesh && op !== Op.end) open.push(op);
    if (open.length > DEEPEST_COMMANDS) return `${place} is nested more than ${DEEPEST_COMMANDS} deep`;
  }
  return open.length > 0 ? 'a clip, mask or target is never closed' : null;
}
