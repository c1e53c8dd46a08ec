import { BLEND_MODES, Command, type DrawList, FILTERS, Op, Quad, Vertex } from './draw-list.ts';
import { hexWithAlpha } from './packed-color.ts';

/** A draw list as text, a line for each command, quad and triangle. It is for reading and diffing, not for parsing. */
export function formatDrawList(list: DrawList): string {
  const { view, commands } = list;
  const lines = [
    `view ${pair(view.x, view.y)} size ${pair(view.width, view.height)} on ${hexWithAlpha(list.background)}`,
  ];
  let depth = 0;
  const print = (text: string, indent = 0): void => void lines.push('  '.repeat(depth + indent) + text);

  for (let at = 0; at < commands.length; at += Command.stride) {
    const op = commands[at + Command.op];
    const first = commands[at + Command.first];
    const end = first + commands[at + Command.count];
    const texture = list.textures[commands[at + Command.texture]];
    const source = texture ? `${JSON.stringify(texture.name)} ${FILTERS[commands[at + Command.filter]]}` : 'plain';
    const material = `${source} ${BLEND_MODES[commands[at + Command.blend]]}`;

    if (op === Op.quads) {
      print(`quads ${material}`);
      for (let quad = first; quad < end; quad++) {
        const from = texture ? ` from ${sourceText(list, quad)}` : '';
        print(`${shapeText(list, quad)}${from} ${hexWithAlpha(list.quadColors[quad])}`, 1);
      }
    } else if (op === Op.mesh) {
      print(`mesh ${material}`);
      for (let index = first; index < end; index += 3) {
        print([0, 1, 2].map((corner) => vertexText(list, list.indices[index + corner])).join(' | '), 1);
      }
    } else if (op === Op.end) {
      depth--;
      print('end');
    } else if (op === Op.inside || op === Op.outside) {
      print(op === Op.inside ? 'inside' : 'outside', -1);
    } else {
      if (op === Op.clip) print(`clip ${shapeText(list, first)}`);
      else if (op === Op.mask) print(first === 0 ? 'mask' : `mask from alpha ${first}`);
      else print(`target ${JSON.stringify(texture.name)}`);
      depth++;
    }
  }
  return `${lines.join('\n')}\n`;
}

function pair(x: number, y: number): string {
  return [x, y].map((value) => Math.round(value * 1000) / 1000).join(',');
}

function pairAt(floats: Float32Array, at: number): string {
  return pair(floats[at], floats[at + 1]);
}

function shapeText({ quads }: DrawList, quad: number): string {
  const at = quad * Quad.stride;
  return [Quad.topLeftX, Quad.topRightX, Quad.bottomLeftX].map((corner) => pairAt(quads, at + corner)).join(' ');
}

function sourceText({ quads }: DrawList, quad: number): string {
  const at = quad * Quad.stride;
  return `${pairAt(quads, at + Quad.sourceX)} size ${pairAt(quads, at + Quad.sourceWidth)}`;
}

function vertexText({ vertices, vertexColors }: DrawList, vertex: number): string {
  const at = vertex * Vertex.stride;
  return `${pairAt(vertices, at)} uv ${pairAt(vertices, at + Vertex.u)} ${hexWithAlpha(vertexColors[vertex])}`;
}
