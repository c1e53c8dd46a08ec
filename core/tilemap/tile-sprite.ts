import { Point } from '../math/point.ts';
import { Rect } from '../math/rect.ts';
import { type NodeState, STATE } from '../scene/node-state.ts';
import { schedule } from '../scene/scheduling.ts';
import { Sprite } from '../sprites/sprite.ts';
import { Task } from '../time/task.ts';
import type { LayerContent } from './layer-content.ts';
import { CLOCK_PRIORITY, pictureIndexAt, picturesOf, type TileClock } from './tile-clock.ts';
import { type Placement, poseOf } from './tile-pose.ts';
import type { Tile } from './tileset.ts';

/** A sprite that looks just as the layer would paint the tile. */
export function spriteOf(placement: Placement, pivot: Point, { map, blendMode }: LayerContent): Sprite {
  const sprite = new Sprite();
  sprite.filter = map.filter;
  sprite.blendMode = blendMode;
  showTile(sprite, placement, pivot, map.clock);
  return sprite;
}

export function showTile(sprite: Sprite, placement: Placement, pivot: Point, clock: TileClock): void {
  for (const task of [...(sprite[STATE].tasks ?? [])]) if (task instanceof FrameFollower) task.stop();
  const pictures = picturesOf(placement.tile);
  const shown = pictures[pictureIndexAt(placement.tile, clock.seconds)];
  const { position, ...pose } = poseOf(placement, shown);
  showPicture(sprite, shown);
  Object.assign(sprite, pose).position = Point.add(pivot, position);
  sprite.resetInterpolation();
  if (pictures.length > 1) schedule(new FrameFollower(sprite, placement, shown, clock));
}

function showPicture(sprite: Sprite, { texture, rect }: Tile): void {
  sprite.texture = texture;
  sprite.textureRect = rect;
}

/** Keeps a sprite in step with the map's other tiles, until the game gives it a picture of its own. */
class FrameFollower extends Task<NodeState> {
  readonly #sprite: Sprite;
  readonly #placement: Placement;
  readonly #pictures: readonly Tile[];
  readonly #clock: TileClock;
  #shown: Tile;

  constructor(sprite: Sprite, placement: Placement, shown: Tile, clock: TileClock) {
    super(sprite[STATE], 'updates', CLOCK_PRIORITY / 2);
    this.#sprite = sprite;
    this.#placement = placement;
    this.#pictures = picturesOf(placement.tile);
    this.#shown = shown;
    this.#clock = clock;
  }

  advance(): void {
    const sprite = this.#sprite;
    const next = this.#pictures[pictureIndexAt(this.#placement.tile, this.#clock.seconds)];
    if (sprite.texture !== this.#shown.texture || !Rect.equals(sprite.textureRect, this.#shown.rect)) this.stop();
    else if (next.id !== this.#shown.id) this.#show(next);
  }

  /** A frame of another size is stretched to the same box, whatever scale the game has given the sprite since. */
  #show(next: Tile): void {
    const [before, after] = [this.#shown, next].map((tile) => poseOf(this.#placement, tile));
    showPicture(this.#sprite, next);
    this.#shown = next;
    if (before.scaleX === after.scaleX && before.scaleY === after.scaleY) return;
    this.#sprite.scaleX *= after.scaleX / before.scaleX;
    this.#sprite.scaleY *= after.scaleY / before.scaleY;
    this.#sprite.resetInterpolation();
  }
}
