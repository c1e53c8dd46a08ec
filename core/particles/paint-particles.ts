import type { ListPainter } from '../draw/list-painter.ts';
import { packChannels } from '../draw/packed-color.ts';
import type { Stamp } from '../draw/stamp.ts';
import { UNIT } from '../math/size.ts';
import type { Transform } from '../math/transform.ts';
import { cosDegrees, sinDegrees } from '../math/trigonometry.ts';
import { Particle, type ParticlePool, Space } from './particle-pool.ts';

/** Puts down a quad for each particle, `alpha` of the way from its last tick. A hot loop, so it is flat and allocates nothing. */
export function paintParticles(
  { writer, pen }: ListPainter,
  stamp: Stamp,
  pool: ParticlePool,
  world: Transform,
  alpha: number,
): void {
  const parentPen = pen.parent ?? pen;
  const quad = pen.next;
  quad.bounds = pen.bounds;

  const { data } = pool;
  const back = 1 - alpha;
  for (let at = 0; at < pool.count * Particle.stride; at += Particle.stride) {
    // From the space of the particle's birth to the picture.
    const space = data[at + Particle.space];
    const outer = space === Space.free ? world : space === Space.relative ? parentPen : pen;
    const a = outer.a * data[at + Particle.a] + outer.c * data[at + Particle.b];
    const b = outer.b * data[at + Particle.a] + outer.d * data[at + Particle.b];
    const c = outer.a * data[at + Particle.c] + outer.c * data[at + Particle.d];
    const d = outer.b * data[at + Particle.c] + outer.d * data[at + Particle.d];
    const tx = outer.a * data[at + Particle.tx] + outer.c * data[at + Particle.ty] + outer.tx;
    const ty = outer.b * data[at + Particle.tx] + outer.d * data[at + Particle.ty] + outer.ty;

    const progress = (data[at + Particle.age] - back) / data[at + Particle.life];
    const size = ramp(data, at + Particle.size, progress);
    const spin = ramp(data, at + Particle.spin, progress);
    const cosine = spin === 0 ? size : size * cosDegrees(spin);
    const sine = spin === 0 ? 0 : size * sinDegrees(spin);
    quad.a = a * cosine - c * sine;
    quad.b = b * cosine - d * sine;
    quad.c = a * sine + c * cosine;
    quad.d = b * sine + d * cosine;

    const x = data[at + Particle.x] + (data[at + Particle.previousX] - data[at + Particle.x]) * back;
    const y = data[at + Particle.y] + (data[at + Particle.previousY] - data[at + Particle.y]) * back;
    quad.tx = a * x + c * y + tx - (quad.a + quad.c) / 2;
    quad.ty = b * x + d * y + ty - (quad.b + quad.d) / 2;
    quad.color = packChannels(
      (ramp(data, at + Particle.red, progress) * pen.red) / 255,
      (ramp(data, at + Particle.green, progress) * pen.green) / 255,
      (ramp(data, at + Particle.blue, progress) * pen.blue) / 255,
      (ramp(data, at + Particle.alpha, progress) * pen.alpha) / 255,
    );
    stamp.put(writer, quad, UNIT);
  }
}

function ramp(data: Float64Array, at: number, progress: number): number {
  return data[at] + data[at + 1] * progress;
}
