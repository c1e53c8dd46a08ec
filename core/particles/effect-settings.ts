// From the keys that Particle Designer and its kin write, to settings, as Cocos2d-x reads them.

import { Point } from '../math/point.ts';
import { blendModeOf } from './blend-functions.ts';
import type { EffectFile } from './effect-file.ts';
import { checkSetting, ENDLESS, type ParticleSettings, type SettingName } from './settings.ts';

type Settings = Partial<ParticleSettings>;

const NUMBERS = {
  life: 'particleLifespan',
  lifeVar: 'particleLifespanVariance',
  angle: 'angle',
  angleVar: 'angleVariance',
  startSize: 'startParticleSize',
  startSizeVar: 'startParticleSizeVariance',
  endSize: 'finishParticleSize',
  endSizeVar: 'finishParticleSizeVariance',
  startSpin: 'rotationStart',
  startSpinVar: 'rotationStartVariance',
  endSpin: 'rotationEnd',
  endSpinVar: 'rotationEndVariance',
  speed: 'speed',
  speedVar: 'speedVariance',
  radialAccel: 'radialAcceleration',
  radialAccelVar: 'radialAccelVariance',
  tangentialAccel: 'tangentialAcceleration',
  tangentialAccelVar: 'tangentialAccelVariance',
  startRadius: 'maxRadius',
  startRadiusVar: 'maxRadiusVariance',
  endRadius: 'minRadius',
  endRadiusVar: 'minRadiusVariance',
  rotatePerSecond: 'rotatePerSecond',
  rotatePerSecondVar: 'rotatePerSecondVariance',
} as const;

const POINTS = { posVar: 'sourcePositionVariance', gravity: 'gravity' } as const;

const COLORS = {
  startColor: 'startColor',
  startColorVar: 'startColorVariance',
  endColor: 'finishColor',
  endColorVar: 'finishColorVariance',
} as const;

const [ONE, ONE_MINUS_SRC_ALPHA] = [1, 771];

export function settingsIn(file: EffectFile, warn: (message: string) => void): Settings {
  const source = file.number('blendFuncSource', ONE);
  const settings: Settings = {
    emitterMode: file.choice('emitterType', ['gravity', 'radius'] as const),
    positionType: file.choice('positionType', ['free', 'relative', 'grouped'] as const),
    rotationIsDir: file.number('rotationIsDir') !== 0,
    blendMode: blendModeOf(source, file.number('blendFuncDestination', ONE_MINUS_SRC_ALPHA), warn),
  };
  const take = (name: string, key: string, value: ParticleSettings[SettingName]): void => {
    Object.assign(settings, { [name]: checkSetting(name as SettingName, value, file.placeOf(key)) });
  };

  take('totalParticles', 'maxParticles', Math.trunc(file.number('maxParticles')));
  const duration = file.number('duration');
  // Only -1 is endless. Any other negative duration is over at once.
  take('duration', 'duration', duration === ENDLESS ? ENDLESS : Math.max(duration, 0));
  if (file.number('emissionRate') !== 0) take('emissionRate', 'emissionRate', file.number('emissionRate'));
  for (const [name, key] of Object.entries(NUMBERS)) take(name, key, file.number(key));
  for (const [name, key] of Object.entries(POINTS)) take(name, key, pointIn(file, key));
  for (const [name, key] of Object.entries(COLORS)) {
    const [r, g, b, a] = ['Red', 'Green', 'Blue', 'Alpha'].map((channel) => file.number(key + channel) * 255);
    take(name, key, { r, g, b, a });
  }
  return file.number('yCoordFlipped') === -1 ? flipped(settings) : settings;
}

export function pointIn(file: EffectFile, key: string): Point {
  return Object.freeze({ x: file.number(`${key}x`), y: file.number(`${key}y`) });
}

/** Cocos2d-x mirrors an orbit in y, but reverses a thrown particle's motion on both axes. These settings do the same. */
function flipped(settings: Settings): Settings {
  const { angle = 0, rotatePerSecond = 0, gravity = Point.ZERO, radialAccel = 0, tangentialAccel = 0 } = settings;
  if (settings.emitterMode === 'radius') return { ...settings, angle: -angle, rotatePerSecond: -rotatePerSecond };
  return {
    ...settings,
    angle: (angle + 180) % 360,
    gravity: Object.freeze(Point.scale(gravity, -1)),
    radialAccel: -radialAccel,
    tangentialAccel: -tangentialAccel,
  };
}
