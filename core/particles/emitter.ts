import { BLEND_MODES, FILTERS } from '../draw/draw-list.ts';
import type { ListPainter } from '../draw/list-painter.ts';
import { Stamp } from '../draw/stamp.ts';
import { checkTexture, rectWithin, type Texture } from '../draw/texture.ts';
import { KinoraError } from '../errors/errors.ts';
import { TWO_TO_THE_32 } from '../math/bits.ts';
import { Hasher } from '../math/hasher.ts';
import { Random } from '../math/random.ts';
import { Rect } from '../math/rect.ts';
import { Transform } from '../math/transform.ts';
import type { Content, NodeState } from '../scene/node-state.ts';
import { localTransform, worldTransform } from '../scene/pose.ts';
import type { Stage } from '../scene/stage.ts';
import type { FieldSink } from '../state/fields.ts';
import { hasReached, NANOSECOND } from '../time/moment.ts';
import { Task } from '../time/task.ts';
import { writeParticle } from './birth.ts';
import { describeEmitter } from './describe-emitter.ts';
import { advanceParticles } from './motion.ts';
import { paintParticles } from './paint-particles.ts';
import { Particle, ParticlePool } from './particle-pool.ts';
import { ENDLESS, type ParticleSettings } from './settings.ts';
import { SOFT_DOT } from './soft-dot.ts';
import { worldToPicture } from './world-space.ts';

/** After actions and ordinary updates, so that particles are born where the system has just been moved to. */
const PRIORITY = 1;

/** All of a particle system's state. It is its node's content, and a task that never ends, so `cleanup` spares it. */
export class Emitter extends Task<NodeState> implements Content {
  readonly settings: ParticleSettings;
  readonly pool = new ParticlePool();
  /** Of all that decides the live particles' paths. It spares each hash a walk over them. */
  readonly digest = new Hasher();
  isActive = true;
  emittedTicks = 0;
  texture: Texture | null = null;
  textureRect = Rect.ZERO;

  readonly #stamp = new Stamp();
  /** Its own, so that tuning an effect does not change the numbers that the rest of the game gets. */
  #random: Random | null = null;
  /** Particles that are owed, times the tick rate. With whole rates, that sums exactly. */
  #owed = 0;
  #advancedTick = -1;

  constructor(owner: NodeState, settings: ParticleSettings) {
    super(owner, 'updates', PRIORITY);
    this.settings = settings;
  }

  show(texture: Texture | null, rect?: Rect): void {
    if (texture === null && rect) throw new KinoraError('particles need a texture before they can have a textureRect');
    const shown = texture === null ? SOFT_DOT : checkTexture('texture', texture);
    const source = rectWithin(shown, 'textureRect', rect);
    this.#stamp.setSource(shown, source);
    this.texture = texture;
    this.textureRect = texture ? source : Rect.ZERO;
    this.owner.noteChangeBelow();
  }

  stopEmitting(): void {
    this.isActive = false;
    this.#owed = 0;
  }

  restart(): void {
    this.isActive = true;
    this.emittedTicks = 0;
    this.#owed = 0;
    this.pool.count = 0;
    this.owner.noteChangeBelow();
  }

  advance(tickRate: number): void {
    const { owner, pool, settings } = this;
    const stage = owner.stage as Stage;
    if (this.isActive) this.#emit(stage);
    if (pool.count > 0) {
      advanceParticles(pool, settings.gravity, tickRate);
      this.digest.number(settings.gravity.x).number(settings.gravity.y);
      this.#advancedTick = stage.tick;
      owner.noteChangeBelow();
    }
    if (settings.autoRemoveOnFinish && !this.isActive && pool.count === 0) owner.node.removeFromParent();
  }

  paint(painter: ListPainter, state: NodeState): void {
    const isInMotion = this.#advancedTick === state.stage?.tick;
    // This tick may be drawn again with another alpha.
    if (isInMotion) state.noteChangeBelow();
    this.#stamp.blend = BLEND_MODES.indexOf(this.settings.blendMode);
    this.#stamp.filter = FILTERS.indexOf(this.settings.filter);
    paintParticles(painter, this.#stamp, this.pool, worldToPicture(painter, state), isInMotion ? painter.alpha : 1);
  }

  describe(sink: FieldSink): void {
    describeEmitter(this, sink);
  }

  #emit({ world }: Stage): void {
    const { totalParticles, emissionRate, duration } = this.settings;
    const { tickRate } = world;
    this.#random ??= new Random(world.random.integer(0, TWO_TO_THE_32 - 1));
    const room = totalParticles - this.pool.count;
    // A full system saves nothing up, or it would emit in bursts as its particles die.
    if (room > 0) {
      this.#owed += emissionRate;
      const due = Math.floor(this.#owed / tickRate + NANOSECOND);
      this.#owed -= due * tickRate;
      if (due > 0) this.#bear(Math.min(due, room), this.#random, tickRate);
    }
    this.emittedTicks++;
    if (duration !== ENDLESS && hasReached(this.emittedTicks / tickRate, duration)) this.stopEmitting();
  }

  #bear(count: number, random: Random, tickRate: number): void {
    const { pool, settings, digest } = this;
    const birth = { settings, random, tickRate, frame: this.#frame() };
    pool.reserve(count, settings.totalParticles);
    for (let i = 0; i < count; i++) {
      const at = pool.add();
      writeParticle(pool.data, at, birth);
      for (let field = at; field < at + Particle.stride; field++) digest.number(pool.data[field]);
    }
  }

  #frame(): Transform {
    const { positionType } = this.settings;
    if (positionType === 'grouped') return Transform.IDENTITY;
    return positionType === 'free' ? worldTransform(this.owner) : localTransform(this.owner);
  }
}
