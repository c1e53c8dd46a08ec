import { type ColorWithAlpha, clampChannel } from '../math/color.ts';
import type { Random } from '../math/random.ts';
import type { Transform } from '../math/transform.ts';
import { cosDegrees, sinDegrees } from '../math/trigonometry.ts';
import { Particle, Space } from './particle-pool.ts';
import { type ParticleSettings, SAME_AS_START } from './settings.ts';

/** What the particles of one tick are born into. */
export interface Birth {
  readonly settings: ParticleSettings;
  readonly random: Random;
  readonly tickRate: number;
  /** From the system's space to the one that its particles move with. */
  readonly frame: Transform;
}

/** Writes a new particle's record. Stored logs depend on the order in which it takes random numbers. */
export function writeParticle(data: Float64Array, at: number, { settings, random, tickRate, frame }: Birth): void {
  data[at + Particle.age] = 0;
  data[at + Particle.life] = vary(random, settings.life, settings.lifeVar) * tickRate;
  writeLooks(data, at, settings, random);
  const angle = vary(random, settings.angle, settings.angleVar);
  if (settings.emitterMode === 'radius') writeOrbit(data, at, angle, settings, random);
  else writeThrow(data, at, angle, settings, random);
  data[at + Particle.previousX] = data[at + Particle.x];
  data[at + Particle.previousY] = data[at + Particle.y];

  data[at + Particle.space] = Space[settings.positionType];
  data[at + Particle.a] = frame.a;
  data[at + Particle.b] = frame.b;
  data[at + Particle.c] = frame.c;
  data[at + Particle.d] = frame.d;
  data[at + Particle.tx] = frame.tx;
  data[at + Particle.ty] = frame.ty;
}

function writeLooks(data: Float64Array, at: number, settings: ParticleSettings, random: Random): void {
  const { startSize, startSizeVar, endSize, endSizeVar, startSpin, startSpinVar, endSpin, endSpinVar } = settings;
  const size = Math.max(vary(random, startSize, startSizeVar), 0);
  const lastSize = endSize === SAME_AS_START ? size : Math.max(vary(random, endSize, endSizeVar), 0);
  writeRamp(data, at + Particle.size, size, lastSize);
  writeRamp(data, at + Particle.spin, vary(random, startSpin, startSpinVar), vary(random, endSpin, endSpinVar));
  writeChannel(data, at + Particle.red, 'r', settings, random);
  writeChannel(data, at + Particle.green, 'g', settings, random);
  writeChannel(data, at + Particle.blue, 'b', settings, random);
  writeChannel(data, at + Particle.alpha, 'a', settings, random);
}

function writeChannel(
  data: Float64Array,
  at: number,
  channel: keyof ColorWithAlpha,
  { startColor, startColorVar, endColor, endColorVar }: ParticleSettings,
  random: Random,
): void {
  const start = vary(random, startColor[channel] ?? 255, startColorVar[channel] ?? 0);
  const end = vary(random, endColor[channel] ?? 255, endColorVar[channel] ?? 0);
  writeRamp(data, at, clampChannel(start), clampChannel(end));
}

function writeThrow(data: Float64Array, at: number, angle: number, settings: ParticleSettings, random: Random): void {
  const speed = vary(random, settings.speed, settings.speedVar);
  data[at + Particle.orbits] = 0;
  data[at + Particle.x] = vary(random, settings.sourcePosition.x, settings.posVar.x);
  data[at + Particle.y] = vary(random, settings.sourcePosition.y, settings.posVar.y);
  data[at + Particle.velocityX] = cosDegrees(angle) * speed;
  data[at + Particle.velocityY] = sinDegrees(angle) * speed;
  data[at + Particle.radialAccel] = vary(random, settings.radialAccel, settings.radialAccelVar);
  data[at + Particle.tangentialAccel] = vary(random, settings.tangentialAccel, settings.tangentialAccelVar);
  // As in Cocos2d, it still turns from there by the difference between its two spins.
  if (settings.rotationIsDir) data[at + Particle.spin] = (speed < 0 ? 180 : 0) - angle;
}

function writeOrbit(data: Float64Array, at: number, angle: number, settings: ParticleSettings, random: Random): void {
  const { startRadius, startRadiusVar, endRadius, endRadiusVar, rotatePerSecond, rotatePerSecondVar } = settings;
  const radius = vary(random, startRadius, startRadiusVar);
  data[at + Particle.orbits] = 1;
  data[at + Particle.startRadius] = radius;
  data[at + Particle.endRadius] = endRadius === SAME_AS_START ? radius : vary(random, endRadius, endRadiusVar);
  data[at + Particle.startAngle] = angle;
  data[at + Particle.degreesPerSecond] = vary(random, rotatePerSecond, rotatePerSecondVar);
  placeOnOrbit(data, at, angle, radius);
}

/** Cocos2d puts a particle on the far side from its angle, and every effect file was tuned to that. */
export function placeOnOrbit(data: Float64Array, at: number, angle: number, radius: number): void {
  data[at + Particle.x] = -cosDegrees(angle) * radius;
  data[at + Particle.y] = -sinDegrees(angle) * radius;
}

function writeRamp(data: Float64Array, at: number, start: number, end: number): void {
  data[at] = start;
  data[at + 1] = end - start;
}

function vary(random: Random, middle: number, variance: number): number {
  return variance === 0 ? middle : middle + variance * (random.next() * 2 - 1);
}
