import { Texture } from '../draw/texture.ts';
import { checkOptions, refuse } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import type { Point } from '../math/point.ts';
import type { Rect } from '../math/rect.ts';
import { Node } from '../scene/node.ts';
import { STATE } from '../scene/node-state.ts';
import { schedule } from '../scene/scheduling.ts';
import { Emitter } from './emitter.ts';
import {
  checkSetting,
  ENDLESS,
  type ParticleSettings,
  SAME_AS_START,
  SETTING_NAMES,
  settingsFrom,
} from './settings.ts';

/** What a system is made from. `particleEffect` loads one, and any plain object of this shape will do. */
export interface ParticleConfig extends Readonly<Partial<ParticleSettings>> {
  /** Of the node. */
  readonly position?: Point;
  /** With none, particles are soft white dots. */
  readonly texture?: Texture | null;
  readonly textureRect?: Rect;
}

const OTHER_KEYS = ['position', 'texture', 'textureRect'] as const;

/** A node with a checked property for each setting. */
const NodeWithSettings = /* @__PURE__ */ (() => {
  class WithSettings extends Node {}
  for (const name of SETTING_NAMES) {
    Object.defineProperty(WithSettings.prototype, name, {
      get(this: Node) {
        return emitterOf(this).settings[name];
      },
      set(this: Node, value: never) {
        Object.assign(emitterOf(this).settings, { [name]: checkSetting(name, value) });
        this[STATE].noteChangeBelow();
      },
    });
  }
  return WithSettings as Pick<typeof Node, keyof typeof Node> & (new () => Node & ParticleSettings);
})();

/** Emits particles while it is in the running scene. Each of its settings is a property, and may change at any time. */
export class ParticleSystem extends NodeWithSettings {
  static readonly DURATION_INFINITY: number = ENDLESS;
  static readonly START_SIZE_EQUAL_TO_END_SIZE: number = SAME_AS_START;
  static readonly START_RADIUS_EQUAL_TO_END_RADIUS: number = SAME_AS_START;
  static readonly Mode = /* @__PURE__ */ Object.freeze({ GRAVITY: 'gravity', RADIUS: 'radius' } as const);
  static readonly PositionType = /* @__PURE__ */ Object.freeze({
    FREE: 'free',
    RELATIVE: 'relative',
    GROUPED: 'grouped',
  } as const);

  /** `changes` are laid over `effect`. */
  constructor(effect: ParticleConfig = {}, changes: ParticleConfig = {}) {
    super();
    const config = { ...checkConfig(effect), ...checkConfig(changes) };
    const emitter = new Emitter(this[STATE], settingsFrom(config));
    emitter.show(config.texture ?? null, config.textureRect);
    this[STATE].content = schedule(emitter);
    if (config.position !== undefined) this.position = config.position;
  }

  /** Setting another texture shows all of it. With none, particles are soft white dots. */
  get texture(): Texture | null {
    return emitterOf(this).texture;
  }
  set texture(value: Texture | null) {
    if (value !== this.texture) emitterOf(this).show(value);
  }

  /** The part that each particle shows, in points from the texture's top left. */
  get textureRect(): Rect {
    return emitterOf(this).textureRect;
  }
  set textureRect(value: Rect) {
    emitterOf(this).show(this.texture, value);
  }

  /** How many are alive. */
  get particleCount(): number {
    return emitterOf(this).pool.count;
  }

  get isFull(): boolean {
    return this.particleCount >= this.totalParticles;
  }

  /** True until the `duration` is over or `stopSystem` is called. */
  get isActive(): boolean {
    return emitterOf(this).isActive;
  }

  /** Emits no more. Live particles run their course. */
  stopSystem(): void {
    emitterOf(this).stopEmitting();
  }

  /** Removes every particle and starts again, for a whole `duration`. */
  resetSystem(): void {
    emitterOf(this).restart();
  }
}

function emitterOf(node: Node): Emitter {
  return node[STATE].content as Emitter;
}

function checkConfig(config: ParticleConfig): ParticleConfig {
  if (config instanceof Texture) throw new KinoraError('a particle config cannot be a texture. Give { texture }.');
  if (typeof config !== 'object' || config === null || 'load' in config) {
    refuse(
      'a particle config',
      'an object of settings, or a particleEffect from the assets that start is given',
      config,
    );
  }
  return checkOptions('a particle config', config, [...SETTING_NAMES, ...OTHER_KEYS]);
}
