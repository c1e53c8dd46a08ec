import { FIELDS, type FieldSink } from '../state/fields.ts';
import type { Emitter } from './emitter.ts';
import { COLOR_FIELDS, NUMBER_FIELDS, PARTICLE_FIELDS, POINT_FIELDS } from './fields.ts';

/** The order is part of the hash scheme. */
export function describeEmitter(emitter: Emitter, sink: FieldSink): void {
  const { settings, pool, textureRect } = emitter;
  sink.text(PARTICLE_FIELDS.emitterMode, settings.emitterMode);
  sink.text(PARTICLE_FIELDS.positionType, settings.positionType);
  sink.flag(PARTICLE_FIELDS.autoRemoveOnFinish, settings.autoRemoveOnFinish);
  sink.flag(PARTICLE_FIELDS.rotationIsDir, settings.rotationIsDir);
  sink.flag(PARTICLE_FIELDS.isActive, emitter.isActive);
  sink.number(PARTICLE_FIELDS.particleCount, pool.count);
  sink.number(PARTICLE_FIELDS.emittedTicks, emitter.emittedTicks);
  sink.text(PARTICLE_FIELDS.particles, pool.count > 0 ? emitter.digest.hex() : '');

  for (const field of NUMBER_FIELDS) sink.number(field, settings[field.name]);
  for (const { setting, x, y } of POINT_FIELDS) {
    sink.number(x, settings[setting].x);
    sink.number(y, settings[setting].y);
  }
  for (const { setting, r, g, b, a } of COLOR_FIELDS) {
    sink.number(r, settings[setting].r);
    sink.number(g, settings[setting].g);
    sink.number(b, settings[setting].b);
    sink.number(a, settings[setting].a ?? 0);
  }

  sink.text(FIELDS.blendMode, settings.blendMode);
  sink.text(FIELDS.filter, settings.filter);
  sink.text(FIELDS.texture, emitter.texture?.name ?? '');
  sink.number(FIELDS.textureX, textureRect.x);
  sink.number(FIELDS.textureY, textureRect.y);
  sink.number(FIELDS.textureWidth, textureRect.width);
  sink.number(FIELDS.textureHeight, textureRect.height);
}
