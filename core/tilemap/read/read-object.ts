import { Color } from '../../math/color.ts';
import { frozenPoint, Point, rotate } from '../../math/point.ts';
import { cornersOf, Rect } from '../../math/rect.ts';
import { clamp } from '../../math/scalar.ts';
import { frozenSize, type Size } from '../../math/size.ts';
import { flagsOf, gidOf } from '../flip-flags.ts';
import type { MapObject, MapObjectShape, MapText } from '../map-object.ts';
import type { MapSpace } from '../map-space.ts';
import type { Placement } from '../tile-pose.ts';
import type { Tile } from '../tileset.ts';
import type { Reading } from './document.ts';
import { roundedOutline } from './outline.ts';
import type { Part } from './part.ts';
import { readProperties } from './read-properties.ts';
import type { ObjectSource } from './templates.ts';

const SHAPES = ['ellipse', 'capsule', 'point', 'polygon', 'polyline', 'text'] as const;

/** The tile that an object shows, and its word in the map's numbering. */
export interface ShownTile {
  readonly word: number;
  readonly tile: Tile | null;
}

export const NO_TILE: ShownTile = { word: 0, tile: null };

export function readObject(
  sources: readonly ObjectSource[],
  { word, tile }: ShownTile,
  space: MapSpace,
  reading: Reading,
): { object: MapObject; placement: Placement | null } {
  const parts = sources.map(({ object }) => object);
  const [own] = parts;
  /** The nearest that says anything of a field. Tiled does not count an empty name as an override. */
  const sayer = (name: string): Part => parts.find((part) => part.has(name) && part.fields[name] !== '') ?? own;
  const length = (name: 'width' | 'height'): number =>
    (parts.map((part) => part.number(name, 0)).find(Boolean) ?? 0) / space.scale || (tile?.rect[name] ?? 0);

  const shaper = parts.find(shapeOf) ?? own;
  const shape = gidOf(word) !== 0 ? 'tile' : (shapeOf(shaper) ?? 'rectangle');
  const size = frozenSize(length('width'), length('height'));
  const rotation = sayer('rotation').number('rotation', 0);
  const written = { x: own.number('x', 0), y: own.number('y', 0) };
  const position = space.toPoints(space.grid.project(written));

  const box = shape === 'tile' ? tileBoxOf(tile, size, space) : { x: 0, y: -size.height, ...size };
  // Pictures and text face the viewer. All other shapes lie on the ground, which an isometric map slants.
  const around =
    shape === 'tile' || shape === 'text'
      ? cornersOf(Rect.translate(box, offsetOf(tile, size)))
      : groundOutline(shape, shaper, size.width * space.scale, size.height * space.scale).map((point) =>
          Point.subtract(space.toPoints(space.grid.project(Point.add(written, point))), position),
        );
  const points = around.map((point) => Object.freeze(Point.add(position, rotate(point, rotation))));
  reading.tally.add(points.length + Object.keys(tile?.properties ?? {}).length + (tile?.frames.length ?? 0), own);

  const inherited = [tile?.properties, ...parts.map((part) => readProperties(part, reading)).reverse()];
  const object: MapObject = {
    id: own.integer('id', 0, Number.MAX_SAFE_INTEGER, 0),
    name: sayer('name').string('name', ''),
    type: parts.map(classOf).find(Boolean) ?? tile?.type ?? '',
    shape,
    ...Rect.around(points),
    points: Object.freeze(points),
    position: frozenPoint(position.x, position.y),
    size,
    rotation,
    visible: sayer('visible').flag('visible', true),
    opacity: 255 * clamp(sayer('opacity').number('opacity', 1), 0, 1),
    gid: gidOf(word),
    flags: flagsOf(word),
    tile,
    text: shape === 'text' ? readText(shaper.within('text', shaper.fields.text), space.scale) : null,
    properties: Object.freeze(Object.fromEntries(inherited.flatMap((properties) => Object.entries(properties ?? {})))),
  };
  const isHexagonal = space.orientation === 'hexagonal';
  return {
    object: Object.freeze(object),
    placement: tile && { tile, flags: object.flags, box, rotation, isHexagonal },
  };
}

/** Tiled 1.9 alone wrote the class of an object or a tile as `class`. */
export function classOf(part: Part): string {
  return part.string('type', '') || part.string('class', '');
}

function shapeOf(part: Part): MapObjectShape | undefined {
  return SHAPES.find((shape) => part.fields[shape]);
}

function tileBoxOf(tile: Tile | null, size: Size, { orientation }: MapSpace): Rect {
  const anchor = tile?.tileset.layout.objectAnchor ?? { x: orientation === 'isometric' ? 0.5 : 0, y: 0 };
  return { x: -anchor.x * size.width, y: -anchor.y * size.height, ...size };
}

/** A tileset's offset grows with the object. */
function offsetOf(tile: Tile | null, { width, height }: Size): Point {
  if (!tile) return Point.ZERO;
  const { x, y } = tile.tileset.layout.offset;
  return { x: (x * width) / tile.rect.width, y: (y * height) / tile.rect.height };
}

/** In the file's own measure, from the object's position. */
function groundOutline(shape: MapObjectShape, part: Part, width: number, height: number): Point[] {
  const radius = Math.min(width, height) / 2;
  if (shape === 'point') return [Point.ZERO];
  if (shape === 'ellipse') return roundedOutline(width, height, width / 2, height / 2);
  if (shape === 'capsule') return roundedOutline(width, height, radius, radius);
  if (shape === 'rectangle') return cornersOf({ x: 0, y: 0, width, height });
  const points = part.parts(shape).map((point) => ({ x: point.number('x'), y: point.number('y') }));
  return points.length > 0 ? points : [Point.ZERO];
}

function readText(text: Part, scale: number): MapText {
  return Object.freeze({
    string: text.string('text', ''),
    fontFamily: text.string('fontfamily', 'sans-serif'),
    fontSize: text.number('pixelsize', 16) / scale,
    color: text.color('color') ?? Object.freeze({ ...Color.BLACK, a: 255 }),
    wrap: text.flag('wrap', false),
    bold: text.flag('bold', false),
    italic: text.flag('italic', false),
    underline: text.flag('underline', false),
    strikeout: text.flag('strikeout', false),
    kerning: text.flag('kerning', true),
    horizontalAlignment: text.choice('halign', ['left', 'center', 'right', 'justify']),
    verticalAlignment: text.choice('valign', ['top', 'center', 'bottom']),
  });
}
