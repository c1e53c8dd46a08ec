import type { Filter } from '../draw/draw-list.ts';
import type { ListPainter } from '../draw/list-painter.ts';
import { Texture } from '../draw/texture.ts';
import { refuse } from '../errors/checks.ts';
import { ORIGIN } from '../math/point.ts';
import { Rect } from '../math/rect.ts';
import type { Size } from '../math/size.ts';
import { STATE } from '../scene/node-state.ts';
import { describeCapInsets } from '../sprites/cap-insets.ts';
import { Scale9Sprite } from '../sprites/scale9-sprite.ts';
import { Sprite } from '../sprites/sprite.ts';
import { SpriteFrame } from '../sprites/sprite-frame.ts';
import { FIELDS, type FieldSink } from '../state/fields.ts';
import type { Mood } from './control.ts';
import { WIDGET_FIELDS } from './fields.ts';
import { paintPart } from './paint-part.ts';
import { THEME } from './theme.ts';

export type WidgetImage = Texture | SpriteFrame;

/** The property that holds an image for each mood. */
export type Roles = Readonly<Record<Mood, string>>;

/** What to show in a mood, and the tint that makes up for having nothing of the mood's own. */
export function forMood<T>(mood: Mood, find: (mood: Mood) => T | null): { shown: T; tint: number } | null {
  const own = find(mood);
  const shown = own ?? find('normal');
  return shown && { shown, tint: THEME.tints[own ? 'normal' : mood] };
}

/** A widget's images, by the names of their properties. */
export class Images {
  scale9Enabled = false;
  capInsets: Rect | null = null;
  filter: Filter = 'linear';
  readonly #sources = new Map<string, WidgetImage>();
  /** What stands for them in the hash. */
  #names = '';
  /** They do the painting, and are no part of the state. */
  readonly #sprites = new Map<WidgetImage, Sprite>();

  get(role: string): WidgetImage | null {
    return this.#sources.get(role) ?? null;
  }

  set(role: string, image: WidgetImage | null): void {
    if (image === null) this.#sources.delete(role);
    else if (image instanceof Texture || image instanceof SpriteFrame) this.#sources.set(role, image);
    else refuse(role, 'a Texture or a SpriteFrame from assets, or null', image);
    const named = [...this.#sources].map(([role, image]) => `${role}: ${nameOf(frameOf(image))}`);
    this.#names = named.sort().join('; ');
    this.restyle();
  }

  /** Call it when the way of slicing or filtering has changed. */
  restyle(): void {
    this.#sprites.clear();
  }

  sizeOf(role: string): Size | null {
    const image = this.get(role);
    return image && frameOf(image).originalSize;
  }

  covers(roles: Roles, mood: Mood): boolean {
    return this.#sources.has(roles[mood]) || this.#sources.has(roles.normal);
  }

  paintMood(painter: ListPainter, roles: Roles, mood: Mood, rect: Rect): void {
    const found = forMood(mood, (each) => (this.#sources.has(roles[each]) ? roles[each] : null));
    if (found) this.paint(painter, found.shown, rect, found.tint);
  }

  /** Does nothing if there is no such image. */
  paint(painter: ListPainter, role: string, rect: Rect, tint: number): void {
    const image = this.get(role);
    if (!image) return;
    const sprite = this.#sprites.get(image) ?? this.#makeSprite(image);
    sprite[STATE].resize(rect.width, rect.height);
    paintPart(painter, sprite, rect, tint);
  }

  describe(sink: FieldSink): void {
    sink.text(WIDGET_FIELDS.images, this.#names);
    sink.text(FIELDS.filter, this.filter);
    sink.flag(WIDGET_FIELDS.scale9Enabled, this.scale9Enabled);
    describeCapInsets(this.capInsets ?? Rect.ZERO, sink);
  }

  #makeSprite(image: WidgetImage): Sprite {
    // The insets come before the image, because so they are fitted to one that is too small, and not refused.
    const sprite = this.scale9Enabled ? new Scale9Sprite(null, this.capInsets) : new Sprite();
    Object.assign(sprite, { spriteFrame: frameOf(image), anchor: ORIGIN, filter: this.filter });
    this.#sprites.set(image, sprite);
    return sprite;
  }
}

function frameOf(image: WidgetImage): SpriteFrame {
  return image instanceof SpriteFrame ? image : new SpriteFrame(image);
}

function nameOf({ name, texture, rect }: SpriteFrame): string {
  return `${name || texture.name} ${rect.x},${rect.y} ${rect.width}x${rect.height}`;
}
