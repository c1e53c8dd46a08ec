import { BLEND_MODES, type BlendMode } from '../draw/draw-list.ts';
import { oneOf } from '../errors/checks.ts';
import type { Point } from '../math/point.ts';
import { Node } from '../scene/node.ts';
import { STATE } from '../scene/node-state.ts';
import type { LayerContent } from './layer-content.ts';
import { LayerParallax } from './layer-parallax.ts';
import type { LayerBasics } from './map-data.ts';
import type { MapState } from './map-state.ts';
import { type MapProperties, type MapPropertyValue, propertyOf } from './properties.ts';

/** Any layer of a `TileMap`. Its offset is part of its content, so but for parallax its space starts as the map's. */
export abstract class MapLayer extends Node {
  /** Its id in Tiled. */
  readonly id: number;
  /** Its class in Tiled. */
  readonly className: string;
  readonly properties: MapProperties;
  /** In points, with y up, and with the offsets of its groups. */
  readonly offset: Point;
  /** How fast it scrolls, where 1 is with the map. The factors of its groups are multiplied in. */
  readonly parallax: Point;

  /** @internal */
  constructor(data: LayerBasics, map: MapState) {
    super();
    this.id = data.id;
    this.className = data.className;
    this.properties = data.properties;
    this.offset = Object.freeze(data.space.toPoints(map.data.space.origin));
    this.parallax = data.parallax;
    this.name = data.name;
    this.visible = data.visible;
    this.opacity = data.opacity;
    this.color = data.color;
    this.contentSize = map.data.size;
  }

  getProperty(name: string): MapPropertyValue | undefined {
    return propertyOf(this.properties, name);
  }
}

/** Its children are the layers in it. */
export class GroupLayer extends MapLayer {}

/** A layer that paints something itself. */
export abstract class PaintedLayer extends MapLayer {
  readonly #content: LayerContent;

  /** @internal */
  constructor(content: LayerContent) {
    super(content.data, content.map);
    this.#content = content;
    this[STATE].content = content;
    const { parallax } = this;
    if (parallax.x !== 1 || parallax.y !== 1) this[STATE].drift = new LayerParallax(parallax, content.map);
  }

  get blendMode(): BlendMode {
    return this.#content.blendMode;
  }
  set blendMode(value: BlendMode) {
    this.#content.blendMode = oneOf('blendMode', value, BLEND_MODES);
    this[STATE].noteChange();
  }
}
