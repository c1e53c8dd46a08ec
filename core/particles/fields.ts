// Hash scheme 1: the fields of particle systems, with codes from 300 to 399. See core/state/fields.ts.
// A system also has a sprite's fields for its texture, blend mode and filter.

import { fieldsOf } from '../state/fields.ts';

export const PARTICLE_FIELDS = /* @__PURE__ */ fieldsOf({
  emitterMode: [300, ''],
  positionType: [301, 'free'],
  autoRemoveOnFinish: [302, false],
  rotationIsDir: [303, false],
  isActive: [304, false],
  particleCount: [305, 0],
  emittedTicks: [306, 0],
  particles: [307, ''],
});

/** Each is named as its setting is. */
export const NUMBER_FIELDS = [
  { code: 308, name: 'totalParticles', initial: 0 },
  { code: 309, name: 'emissionRate', initial: 0 },
  { code: 310, name: 'duration', initial: 0 },
  { code: 311, name: 'life', initial: 0 },
  { code: 312, name: 'lifeVar', initial: 0 },
  { code: 313, name: 'angle', initial: 0 },
  { code: 314, name: 'angleVar', initial: 0 },
  { code: 315, name: 'startSize', initial: 0 },
  { code: 316, name: 'startSizeVar', initial: 0 },
  { code: 317, name: 'endSize', initial: 0 },
  { code: 318, name: 'endSizeVar', initial: 0 },
  { code: 319, name: 'startSpin', initial: 0 },
  { code: 320, name: 'startSpinVar', initial: 0 },
  { code: 321, name: 'endSpin', initial: 0 },
  { code: 322, name: 'endSpinVar', initial: 0 },
  { code: 323, name: 'speed', initial: 0 },
  { code: 324, name: 'speedVar', initial: 0 },
  { code: 325, name: 'radialAccel', initial: 0 },
  { code: 326, name: 'radialAccelVar', initial: 0 },
  { code: 327, name: 'tangentialAccel', initial: 0 },
  { code: 328, name: 'tangentialAccelVar', initial: 0 },
  { code: 329, name: 'startRadius', initial: 0 },
  { code: 330, name: 'startRadiusVar', initial: 0 },
  { code: 331, name: 'endRadius', initial: 0 },
  { code: 332, name: 'endRadiusVar', initial: 0 },
  { code: 333, name: 'rotatePerSecond', initial: 0 },
  { code: 334, name: 'rotatePerSecondVar', initial: 0 },
] as const;

export const POINT_FIELDS = [
  {
    setting: 'sourcePosition',
    x: { code: 335, name: 'sourcePositionX', initial: 0 },
    y: { code: 336, name: 'sourcePositionY', initial: 0 },
  },
  {
    setting: 'posVar',
    x: { code: 337, name: 'posVarX', initial: 0 },
    y: { code: 338, name: 'posVarY', initial: 0 },
  },
  {
    setting: 'gravity',
    x: { code: 339, name: 'gravityX', initial: 0 },
    y: { code: 340, name: 'gravityY', initial: 0 },
  },
] as const;

export const COLOR_FIELDS = [
  {
    setting: 'startColor',
    r: { code: 341, name: 'startColorRed', initial: 0 },
    g: { code: 342, name: 'startColorGreen', initial: 0 },
    b: { code: 343, name: 'startColorBlue', initial: 0 },
    a: { code: 344, name: 'startColorAlpha', initial: 0 },
  },
  {
    setting: 'startColorVar',
    r: { code: 345, name: 'startColorVarRed', initial: 0 },
    g: { code: 346, name: 'startColorVarGreen', initial: 0 },
    b: { code: 347, name: 'startColorVarBlue', initial: 0 },
    a: { code: 348, name: 'startColorVarAlpha', initial: 0 },
  },
  {
    setting: 'endColor',
    r: { code: 349, name: 'endColorRed', initial: 0 },
    g: { code: 350, name: 'endColorGreen', initial: 0 },
    b: { code: 351, name: 'endColorBlue', initial: 0 },
    a: { code: 352, name: 'endColorAlpha', initial: 0 },
  },
  {
    setting: 'endColorVar',
    r: { code: 353, name: 'endColorVarRed', initial: 0 },
    g: { code: 354, name: 'endColorVarGreen', initial: 0 },
    b: { code: 355, name: 'endColorVarBlue', initial: 0 },
    a: { code: 356, name: 'endColorVarAlpha', initial: 0 },
  },
] as const;
