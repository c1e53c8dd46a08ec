import { packChannels } from '../draw/packed-color.ts';
import { refuse } from '../errors/checks.ts';
import type { Rect } from '../math/rect.ts';
import type { NodeState } from '../scene/node-state.ts';
import type { Sprite } from '../sprites/sprite.ts';
import type { FieldSink } from '../state/fields.ts';
import type { Brush } from './brush.ts';
import { CellStore } from './cell-store.ts';
import { MAP_FIELDS } from './fields.ts';
import { LayerContent } from './layer-content.ts';
import type { ObjectGroupData } from './map-data.ts';
import { PaintedLayer } from './map-layer.ts';
import type { MapObject } from './map-object.ts';
import type { MapState } from './map-state.ts';
import { named } from './named.ts';
import { StandIns } from './stand-ins.ts';
import { spriteOf } from './tile-sprite.ts';

/** Tile objects are painted and not made nodes, so that those out of view cost neither a frame nor a hash anything. */
class ObjectContent extends LayerContent<ObjectGroupData> {
  /** One row, with a 1 at the rank of each object that a sprite stands in for. */
  readonly taken = new CellStore();
  readonly standIns = new StandIns<number>((a, b) => a - b);

  protected paintWithin(view: Rect, brush: Brush, state: NodeState): void {
    const { tileObjects } = this.data;
    const { red, green, blue, alpha } = brush.painter.pen;
    const paintSpritesBefore = this.standIns.turns(brush.painter, state);
    for (const rank of tileObjects.near(view)) {
      const { object, look } = tileObjects.all[rank];
      if (!object.visible || this.taken.get(rank, 0) !== 0) continue;
      paintSpritesBefore(rank);
      brush.color = packChannels(red, green, blue, (alpha * object.opacity) / 255);
      brush.putTile(look, object.position.x, object.position.y);
    }
    paintSpritesBefore(null);
  }

  override describe(sink: FieldSink): void {
    super.describe(sink);
    sink.number(MAP_FIELDS.takenObjects, this.taken.digest);
  }
}

/** An object layer. It draws its tile objects, and the other shapes are there for the game to read. */
export class ObjectGroup extends PaintedLayer {
  /** In the file's order. */
  readonly objects: readonly MapObject[];
  readonly #content: ObjectContent;
  readonly #sprites = new Map<MapObject, Sprite>();

  /** @internal */
  constructor(data: ObjectGroupData, map: MapState) {
    const content = new ObjectContent(data, map);
    super(content);
    this.#content = content;
    this.objects = data.objects;
  }

  /** The first of this name. It throws if there is none. */
  getObject(name: string): MapObject {
    return named(this.objects, name, `the layer "${this.name}" of ${this.#content.map.data.name} has no object`);
  }

  /** A tile object as a sprite. From the first call on, the sprite is a child of the layer, drawn in the object's stead. */
  getSpriteFor(objectOrName: MapObject | string): Sprite {
    const object = typeof objectOrName === 'string' ? this.getObject(objectOrName) : objectOrName;
    const known = this.#sprites.get(object);
    if (known) return known;
    const content = this.#content;
    const { tileObjects } = content.data;
    const rank =
      tileObjects.rankOf(object) ??
      refuse('getSpriteFor: object', `a tile object of the layer "${this.name}"`, object?.name || object);

    const sprite = spriteOf(tileObjects.all[rank].placement, object.position, content);
    sprite.visible = object.visible;
    sprite.opacity = object.opacity;
    content.taken.set(rank, 0, 1);
    content.standIns.set(rank, sprite);
    this.#sprites.set(object, sprite);
    this.addChild(sprite, 0, object.name);
    return sprite;
  }
}
