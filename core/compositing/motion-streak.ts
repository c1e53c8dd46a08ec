import { BLEND_MODES, type BlendMode } from '../draw/draw-list.ts';
import { blendIndex } from '../draw/modes.ts';
import { checkTexture, type Texture } from '../draw/texture.ts';
import { finite, notNegative, positive } from '../errors/checks.ts';
import { Color, type ColorWithAlpha } from '../math/color.ts';
import { Node } from '../scene/node.ts';
import { STATE } from '../scene/node-state.ts';
import { schedule } from '../scene/scheduling.ts';
import { Ribbon } from './ribbon.ts';
import { Trail } from './trail.ts';

/** A ribbon that follows this node's position through its parent's space, and fades behind it. */
export class MotionStreak extends Node {
  readonly #trail = schedule(new Trail(this[STATE]));
  readonly #ribbon = new Ribbon(this.#trail);

  /** As in Cocos2d, a `minSegment` of -1 means a fifth of the stroke. The colour's `a` becomes the opacity. */
  constructor(
    fadeTime: number,
    minSegment: number,
    stroke: number,
    color: ColorWithAlpha = Color.WHITE,
    texture: Texture | null = null,
  ) {
    super();
    this[STATE].content = this.#ribbon;
    this.fadeTime = fadeTime;
    this.stroke = stroke;
    this.minSegment = finite('minSegment', minSegment) === -1 ? stroke / 5 : minSegment;
    this.color = color;
    this.opacity = color.a ?? 255;
    this.texture = texture;
  }

  /** The seconds that a point of the trail takes to fade. */
  get fadeTime(): number {
    return this.#trail.fadeTime;
  }
  set fadeTime(value: number) {
    this.#trail.fadeTime = positive('fadeTime', value);
  }

  /** How far the node must move before it lays another point. */
  get minSegment(): number {
    return this.#trail.minSegment;
  }
  set minSegment(value: number) {
    this.#trail.minSegment = notNegative('minSegment', value);
  }

  /** The ribbon's width, in the parent's space. */
  get stroke(): number {
    return this.#ribbon.stroke;
  }
  set stroke(value: number) {
    this.#ribbon.stroke = notNegative('stroke', value);
  }

  /** Its width goes across the ribbon, and its height along it, with the top at the tail. Null for plain colour. */
  get texture(): Texture | null {
    return this.#ribbon.texture;
  }
  set texture(value: Texture | null) {
    this.#ribbon.texture = value === null ? null : checkTexture('texture', value);
  }

  get blendMode(): BlendMode {
    return BLEND_MODES[this.#ribbon.material.blend];
  }
  set blendMode(value: BlendMode) {
    this.#ribbon.material.blend = blendIndex(value);
  }

  /** Drops the trail. Call it with a teleport, which would otherwise leave a streak. */
  reset(): void {
    this.#trail.reset();
  }

  /** Also drops the trail. A streak that is added to a scene again starts a new one. */
  override cleanup(): void {
    super.cleanup();
    this.reset();
  }
}
