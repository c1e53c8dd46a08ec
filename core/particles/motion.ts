import type { Point } from '../math/point.ts';
import { lerp } from '../math/scalar.ts';
import { hasReached } from '../time/moment.ts';
import { placeOnOrbit } from './birth.ts';
import { Particle, type ParticlePool } from './particle-pool.ts';

/** Ages every particle by a tick. The living close ranks in order, so that overlapping ones never swap places. */
export function advanceParticles(pool: ParticlePool, gravity: Point, tickRate: number): void {
  const { data } = pool;
  const end = pool.count * Particle.stride;
  let to = 0;
  // The living between two deaths are moved together.
  let runStart = 0;
  const closeRanks = (runEnd: number): void => {
    if (to < runStart && runStart < runEnd) data.copyWithin(to, runStart, runEnd);
    to += runEnd - runStart;
    runStart = runEnd + Particle.stride;
  };
  for (let at = 0; at < end; at += Particle.stride) {
    const age = ++data[at + Particle.age];
    if (hasReached(age / tickRate, data[at + Particle.life] / tickRate)) {
      closeRanks(at);
      continue;
    }
    data[at + Particle.previousX] = data[at + Particle.x];
    data[at + Particle.previousY] = data[at + Particle.y];
    if (data[at + Particle.orbits]) orbit(data, at, tickRate);
    else fall(data, at, gravity, tickRate);
  }
  closeRanks(end);
  pool.count = to / Particle.stride;
}

/** Velocity first and then position, as Cocos2d does it. */
function fall(data: Float64Array, at: number, gravity: Point, tickRate: number): void {
  const x = data[at + Particle.x];
  const y = data[at + Particle.y];
  const distance = Math.sqrt(x * x + y * y) || 1;
  const radial = data[at + Particle.radialAccel] / distance;
  const tangential = data[at + Particle.tangentialAccel] / distance;
  data[at + Particle.velocityX] += (gravity.x + x * radial - y * tangential) / tickRate;
  data[at + Particle.velocityY] += (gravity.y + y * radial + x * tangential) / tickRate;
  data[at + Particle.x] += data[at + Particle.velocityX] / tickRate;
  data[at + Particle.y] += data[at + Particle.velocityY] / tickRate;
}

function orbit(data: Float64Array, at: number, tickRate: number): void {
  const age = data[at + Particle.age];
  const angle = data[at + Particle.startAngle] + (data[at + Particle.degreesPerSecond] * age) / tickRate;
  const radius = lerp(data[at + Particle.startRadius], data[at + Particle.endRadius], age / data[at + Particle.life]);
  placeOnOrbit(data, at, angle, radius);
}
