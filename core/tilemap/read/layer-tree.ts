import { BLEND_MODES, type BlendMode } from '../../draw/draw-list.ts';
import { shown } from '../../errors/errors.ts';
import { Color, frozenColor } from '../../math/color.ts';
import { frozenPoint, Point } from '../../math/point.ts';
import { clamp } from '../../math/scalar.ts';
import type { LayerBasics } from '../map-data.ts';
import type { Reading } from './document.ts';
import { DEEPEST, type Part } from './part.ts';
import { readProperties } from './read-properties.ts';

const TYPES = ['tilelayer', 'objectgroup', 'imagelayer', 'group'] as const;

/** A layer without its content, which can be placed only when the size of the whole map is known. */
export interface LayerHead {
  readonly part: Part;
  readonly type: (typeof TYPES)[number];
  readonly basics: Omit<LayerBasics, 'space'>;
  /** In pixels, with those of its groups. */
  readonly offset: Point;
  readonly children: readonly LayerHead[];
}

interface Inherited {
  readonly offset: Point;
  readonly parallax: Point;
  readonly depth: number;
}

export function readLayerTree(
  parent: Part,
  reading: Reading,
  above: Inherited = { offset: Point.ZERO, parallax: { x: 1, y: 1 }, depth: 0 },
): LayerHead[] {
  if (above.depth > DEEPEST) parent.fail(`groups are nested more than ${DEEPEST} deep`);
  reading.tally.addLayersOf(parent);
  return parent.parts('layers').map((part) => {
    const type = part.choice('type', TYPES);
    // Before Tiled 0.15, an image layer was placed by x and y.
    const offsetOf = (axis: string): number =>
      part.number(`offset${axis}`, type === 'imagelayer' ? part.number(axis, 0) : 0);
    const offset = Point.add(above.offset, { x: offsetOf('x'), y: offsetOf('y') });
    const parallax = frozenPoint(
      above.parallax.x * part.number('parallaxx', 1),
      above.parallax.y * part.number('parallaxy', 1),
    );
    const tint = part.color('tintcolor') ?? { ...Color.WHITE, a: 255 };
    const basics = {
      id: part.integer('id', 0, Number.MAX_SAFE_INTEGER, 0),
      name: part.string('name', ''),
      className: part.string('class', ''),
      visible: part.flag('visible', true),
      opacity: tint.a * clamp(part.number('opacity', 1), 0, 1),
      color: frozenColor(tint.r, tint.g, tint.b),
      blendMode: readBlendMode(part, type === 'group' ? ['normal'] : BLEND_MODES, reading),
      parallax,
      properties: readProperties(part, reading),
    };
    const children = type === 'group' ? readLayerTree(part, reading, { offset, parallax, depth: above.depth + 1 }) : [];
    return { part, type, basics, offset, children };
  });
}

export function flatten(heads: readonly LayerHead[]): LayerHead[] {
  return heads.flatMap((head) => [head, ...flatten(head.children)]);
}

function readBlendMode(layer: Part, known: readonly BlendMode[], { context }: Reading): BlendMode {
  const mode = layer.string('mode', 'normal');
  const found = known.find((name) => name === mode);
  if (!found) {
    context.warn(
      `${layer.place}: layer ${shown(layer.string('name', ''))} has the blend mode ${shown(mode)}, and is drawn as ` +
        `normal. It can have: ${known.join(', ')}.`,
    );
  }
  return found ?? 'normal';
}
