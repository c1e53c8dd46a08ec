// Gives Tiled's XML the shape of its JSON, so that one set of readers serves both. Most attributes already agree.

import type { XmlElement } from '../../formats/xml.ts';
import { type Fields, Part } from './part.ts';

type Convert = (element: XmlElement | undefined) => Part | undefined;
/** The fields that an element's children stand for. */
type Shape = (element: XmlElement, convert: Convert) => Fields;

const LAYER_TYPES: Fields = {
  layer: 'tilelayer',
  objectgroup: 'objectgroup',
  imagelayer: 'imagelayer',
  group: 'group',
};

const layersOf: Shape = (element, convert) => ({
  layers: element
    .children()
    .filter(({ name }) => Object.hasOwn(LAYER_TYPES, name))
    .map(convert),
});

/** A `<data>` or a `<chunk>` holds text, or with no encoding, an element for each cell. */
function cellsOf(element: XmlElement): unknown {
  const tiles = element.children('tile');
  return tiles.length > 0 ? tiles.map((tile) => tile.number('gid', 0)) : element.text;
}

function pointsOf(element: XmlElement | undefined, convert: Convert): unknown {
  const pairs = element?.string('points').split(/\s+/).filter(Boolean);
  const part = convert(element);
  return pairs?.map((pair) => {
    const [x, y, more] = pair.split(',');
    if (y === undefined || more !== undefined) part?.refuse('points', 'pairs such as "0,0 16,8"');
    return part?.with({ x, y });
  });
}

const propertyOf: Shape = (element, convert) => ({
  // Text of several lines is the element's content.
  value:
    element.attributes.type === 'list'
      ? element.children('item').map(convert)
      : (element.attributes.value ?? (element.text || undefined)),
});

const SHAPES: Readonly<Record<string, Shape>> = {
  map: (element, convert) => ({ tilesets: element.children('tileset').map(convert), ...layersOf(element, convert) }),
  group: layersOf,
  layer(element, convert) {
    const data = element.child('data');
    const chunks = data?.children('chunk').map(convert);
    return { ...data?.attributes, ...(chunks?.length ? { chunks } : { data: data && cellsOf(data) }) };
  },
  chunk: (element) => ({ data: cellsOf(element) }),
  imagelayer: (element, convert) => ({ image: convert(element.child('image')) }),
  image: (element) => ({ data: element.child('data')?.text }),
  objectgroup: (element, convert) => ({ objects: element.children('object').map(convert) }),
  object: (element, convert) => ({
    ellipse: element.child('ellipse') && true,
    capsule: element.child('capsule') && true,
    point: element.child('point') && true,
    polygon: pointsOf(element.child('polygon'), convert),
    polyline: pointsOf(element.child('polyline'), convert),
    text: convert(element.child('text')),
  }),
  text: (element) => ({ text: element.text }),
  tileset: (element, convert) => ({
    image: convert(element.child('image')),
    grid: convert(element.child('grid')),
    tileoffset: convert(element.child('tileoffset')),
    tiles: element.children('tile').map(convert),
  }),
  tile: (element, convert) => ({
    image: convert(element.child('image')),
    objectgroup: convert(element.child('objectgroup')),
    animation: element.child('animation')?.children('frame').map(convert),
  }),
  template: (element, convert) => ({
    tileset: convert(element.child('tileset')),
    object: convert(element.child('object')),
  }),
  property: propertyOf,
  item: propertyOf,
};

export function partOfXml(element: XmlElement, file: string): Part {
  const convert: Convert = (child) => child && partOfXml(child, file);
  const { name, attributes } = element;
  const fields = {
    ...attributes,
    ...(Object.hasOwn(LAYER_TYPES, name) && { type: LAYER_TYPES[name] }),
    ...(Object.hasOwn(SHAPES, name) && SHAPES[name](element, convert)),
    properties: element.children('properties').flatMap((list) => list.children('property').map(convert)),
  };
  return new Part(fields, file, element.place);
}
