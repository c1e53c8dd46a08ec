import { BLEND_MODES, FILTERS } from '../draw/draw-list.ts';
import type { ListPainter } from '../draw/list-painter.ts';
import { Stamp } from '../draw/stamp.ts';
import type { Texture } from '../draw/texture.ts';
import { EMPTY_RECT, type Rect } from '../math/rect.ts';
import type { Size } from '../math/size.ts';
import type { MutableTransform } from '../math/transform.ts';
import type { Content, NodeState } from '../scene/node-state.ts';
import { FIELDS, type FieldSink } from '../state/fields.ts';
import { fitFrame, putFrame } from './put-frame.ts';
import { SpriteFrame } from './sprite-frame.ts';

/** What a sprite shows. */
export class Picture extends Stamp implements Content {
  /** One field for both kinds, as a game may have a hundred thousand of these. */
  source: Texture | SpriteFrame | null = null;
  rect = EMPTY_RECT;

  get frame(): SpriteFrame | null {
    return this.source instanceof SpriteFrame ? this.source : null;
  }

  get image(): Texture | null {
    return this.source instanceof SpriteFrame ? this.source.texture : this.source;
  }

  /** The source's own, where that will do: a crowd of sprites then reads one stamp, which stays in the cache. */
  get soleStamp(): Stamp | null {
    const { source, frame } = this;
    if (source === null || this.sourceWidth * this.sourceHeight === 0 || frame?.mesh) return null;
    const isWhole = source instanceof SpriteFrame || this.rect === source.whole;
    return isWhole && !this.flipX && !this.flipY && this.blend + this.filter === 0 ? source.stamp : this;
  }

  fitStamp(out: MutableTransform, size: Size): void {
    const { frame } = this;
    if (frame?.isPlain === false) fitFrame(out, this, frame, size);
  }

  showTexture(texture: Texture | null, rect: Rect): void {
    this.source = texture;
    this.rect = rect;
    this.setSource(texture, rect);
  }

  showFrame(frame: SpriteFrame): void {
    this.source = frame;
    this.rect = frame.rect;
    this.setSource(frame.texture, frame.covered);
  }

  /** A texture's rectangle becomes a frame only when one is asked for. The two draw and hash alike. */
  toFrame(): SpriteFrame | null {
    const { source } = this;
    if (source !== null && !(source instanceof SpriteFrame)) this.source = new SpriteFrame(source, this.rect);
    return this.frame;
  }

  paint({ writer, pen }: ListPainter, state: NodeState): void {
    const { source } = this;
    if (source instanceof SpriteFrame && !source.isPlain) {
      // Only runs of quads can be kept from frame to frame.
      if (source.mesh) state.noteChangeBelow();
      putFrame(writer, pen, this, source, source.mesh, state);
    } else if (source !== null) {
      this.put(writer, pen, state);
    }
  }

  describe(sink: FieldSink): void {
    sink.text(FIELDS.blendMode, BLEND_MODES[this.blend]);
    sink.text(FIELDS.texture, this.texture?.name ?? '');
    sink.number(FIELDS.textureX, this.rect.x);
    sink.number(FIELDS.textureY, this.rect.y);
    sink.number(FIELDS.textureWidth, this.rect.width);
    sink.number(FIELDS.textureHeight, this.rect.height);
    sink.flag(FIELDS.flippedX, this.flipX);
    sink.flag(FIELDS.flippedY, this.flipY);
    sink.text(FIELDS.filter, FILTERS[this.filter]);
    this.frame?.describe(sink);
  }
}
