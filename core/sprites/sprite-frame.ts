import { Stamp } from '../draw/stamp.ts';
import { checkTexture, rectWithin, type Texture } from '../draw/texture.ts';
import { boolean, checkOptions, refuse, string } from '../errors/checks.ts';
import { copyPoint, frozenPoint, type Point } from '../math/point.ts';
import { checkRect, frozenRect, isSameRect, type Rect } from '../math/rect.ts';
import { copySize, type Size } from '../math/size.ts';
import { FIELDS, type FieldSink } from '../state/fields.ts';
import { copyCapInsets } from './cap-insets.ts';
import type { FrameMesh } from './frame-mesh.ts';
import { keptOf } from './packing.ts';
import type { PolygonInfo } from './polygon-info.ts';

export interface SpriteFrameOptions {
  readonly name?: string;
  /** The texture holds the picture turned 90 degrees clockwise, so it covers `rect.height` × `rect.width` there. */
  readonly rotated?: boolean;
  /** From the centre of the original to the centre of what trimming left of it, with y up. */
  readonly offset?: Point;
  /** The size before trimming. By default, that of `rect`. */
  readonly originalSize?: Size;
  /** For a sprite that shows the frame. */
  readonly anchor?: Point | null;
  /** The part that a `Scale9Sprite` stretches, from the original's top left. */
  readonly capInsets?: Rect | null;
  /** Only what lies inside it is drawn. */
  readonly polygon?: PolygonInfo | null;
}

const OPTIONS = ['name', 'rotated', 'offset', 'originalSize', 'anchor', 'capInsets', 'polygon'] as const;

/** One picture in a texture, and how to undo what a packer did to it. It cannot change. All measures are in points. */
export class SpriteFrame {
  readonly name: string;
  readonly texture: Texture;
  /** Its corner is from the texture's top left, and its size is the trimmed picture's when upright. */
  readonly rect: Rect;
  readonly rotated: boolean;
  readonly offset: Point;
  readonly originalSize: Size;
  readonly anchor: Point | null;
  readonly capInsets: Rect | null;
  readonly polygon: PolygonInfo | null;

  /** @internal What it covers in the texture. */
  readonly covered: Rect;
  /** @internal What trimming left of the original, from the original's top left. */
  readonly kept: Rect;
  /** @internal Null if a quad will do. */
  readonly mesh: FrameMesh | null;
  /** @internal It is no more than a rectangle of its texture. */
  readonly isPlain: boolean;
  /** @internal For all sprites that show it as it is. */
  readonly stamp = new Stamp();

  /** With no `rect`, the whole texture. */
  constructor(texture: Texture, rect?: Rect, options: SpriteFrameOptions = {}) {
    const { name = '', rotated = false, anchor, capInsets, polygon } = checkOptions('SpriteFrame', options, OPTIONS);
    this.name = string('SpriteFrame: name', name);
    this.texture = checkTexture('SpriteFrame: texture', texture);
    this.rotated = boolean('SpriteFrame: rotated', rotated);
    const turned = (it: Rect): Rect => (rotated ? frozenRect(it.x, it.y, it.height, it.width) : it);
    const given = rect === undefined ? rect : turned(checkRect('SpriteFrame: rect', rect));
    this.covered = rectWithin(texture, 'SpriteFrame: rect', given);
    this.rect = turned(this.covered);

    this.offset = copyPoint('SpriteFrame: offset', options.offset ?? frozenPoint(0, 0));
    this.originalSize = copySize('SpriteFrame: originalSize', options.originalSize ?? this.rect);
    this.kept = keptOf(this.rect, this.offset, this.originalSize);

    this.anchor = anchor ? copyPoint('SpriteFrame: anchor', anchor) : null;
    this.capInsets = capInsets ? copyCapInsets('SpriteFrame: capInsets', capInsets, this.originalSize) : null;
    // By its shape, so that a game without polygons bundles none of their code.
    if (polygon && typeof polygon.meshFor !== 'function') refuse('SpriteFrame: polygon', 'a PolygonInfo', polygon);
    this.polygon = polygon ?? null;
    this.mesh = polygon?.meshFor(this) ?? null;
    this.isPlain = !rotated && !polygon && isSameRect(this.kept, { x: 0, y: 0, ...this.originalSize });
    this.stamp.setSource(texture, this.covered);
    Object.freeze(this);
  }

  /** @internal A plain frame with no name adds nothing, so it hashes like the texture and rectangle that it stands for. */
  describe(sink: FieldSink): void {
    if (this.name !== '') sink.text(FIELDS.spriteFrame, this.name);
    if (this.isPlain) return;
    sink.flag(FIELDS.textureRotated, this.rotated);
    sink.number(FIELDS.offsetX, this.offset.x);
    sink.number(FIELDS.offsetY, this.offset.y);
    sink.number(FIELDS.originalWidth, this.originalSize.width);
    sink.number(FIELDS.originalHeight, this.originalSize.height);
    sink.text(FIELDS.polygon, this.polygon?.digest ?? '');
  }
}

export function checkFrame(name: string, value: SpriteFrame): SpriteFrame {
  return value instanceof SpriteFrame ? value : refuse(name, "a SpriteFrame, such as atlas.frame('hero.png')", value);
}
