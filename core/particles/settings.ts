import { BLEND_MODES, type BlendMode, FILTERS, type Filter } from '../draw/draw-list.ts';
import { boolean, finite, integer, notNegative, oneOf, refuse } from '../errors/checks.ts';
import { type ColorWithAlpha, checkColor } from '../math/color.ts';
import { checkPoint, frozenPoint, type Point } from '../math/point.ts';

const EMITTER_MODES = ['gravity', 'radius'] as const;
const POSITION_TYPES = ['free', 'relative', 'grouped'] as const;
export type EmitterMode = (typeof EMITTER_MODES)[number];
export type ParticlePositionType = (typeof POSITION_TYPES)[number];

/** As a `duration`. */
export const ENDLESS = -1;
/** As an `endSize` or an `endRadius`. */
export const SAME_AS_START = -1;
export const MOST_PARTICLES = 500_000;
/** Far above any real use, and low enough that no particle's numbers overflow. */
export const LARGEST = 1e9;

/**
 * How a system emits. Each particle takes a value at birth, evenly between the setting minus and plus its `…Var`.
 * Lengths are in points, times in seconds, angles in degrees, and colours from 0 to 255.
 */
export interface ParticleSettings {
  /** The most that are alive at once. */
  totalParticles: number;
  /** Particles a second. It starts as `totalParticles / life`, unless it is given. */
  emissionRate: number;
  /** How long the system emits, or -1 for ever. */
  duration: number;
  /** The system leaves its parent once it has stopped and its last particle has died. */
  autoRemoveOnFinish: boolean;
  /** What particles move with once born: the world (`free`), the system's parent (`relative`) or the system (`grouped`). */
  positionType: ParticlePositionType;
  emitterMode: EmitterMode;
  blendMode: BlendMode;
  filter: Filter;

  life: number;
  lifeVar: number;
  /** Anticlockwise from the x axis, so 90 is up. */
  angle: number;
  angleVar: number;
  startSize: number;
  startSizeVar: number;
  /** -1 keeps each particle's own start size. */
  endSize: number;
  endSizeVar: number;
  /** Clockwise, like a node's rotation. */
  startSpin: number;
  startSpinVar: number;
  endSpin: number;
  endSpinVar: number;
  startColor: ColorWithAlpha;
  startColorVar: ColorWithAlpha;
  endColor: ColorWithAlpha;
  endColorVar: ColorWithAlpha;

  // Gravity mode

  /** Where particles are born, in the system's own space. */
  sourcePosition: Point;
  posVar: Point;
  speed: number;
  speedVar: number;
  /** Unlike the others, a change to it acts on live particles too. */
  gravity: Point;
  /** Away from the system's origin. */
  radialAccel: number;
  radialAccelVar: number;
  /** Anticlockwise about the system's origin. */
  tangentialAccel: number;
  tangentialAccelVar: number;
  /** Each particle starts turned to face the way it is thrown. */
  rotationIsDir: boolean;

  // Radius mode

  startRadius: number;
  startRadiusVar: number;
  /** -1 keeps each particle's own start radius. */
  endRadius: number;
  endRadiusVar: number;
  /** Anticlockwise. */
  rotatePerSecond: number;
  rotatePerSecondVar: number;
}

export type SettingName = keyof ParticleSettings;

/** A setting's first value, and a check that gives what is to be kept of a new one. */
type Rule<T> = readonly [initial: T, check: (name: string, value: T) => T];

function amount(name: string, value: number): number {
  return Math.abs(finite(name, value)) <= LARGEST ? value : refuse(name, `within ±${LARGEST}`, value);
}

function size(name: string, value: number): number {
  return amount(name, notNegative(name, value));
}

function count(name: string, value: number): number {
  return integer(name, value, 0) <= MOST_PARTICLES ? value : refuse(name, `${MOST_PARTICLES} at most`, value);
}

function duration(name: string, value: number): number {
  return value === ENDLESS || amount(name, value) >= 0 ? value : refuse(name, '0 or more, or -1 for ever', value);
}

function point(name: string, value: Point): Point {
  return frozenPoint(amount(`${name}.x`, checkPoint(name, value).x), amount(`${name}.y`, value.y));
}

/** Not clamped: a channel above 255 makes more of the particles reach 255. */
function color(name: string, value: ColorWithAlpha, alphaIfAbsent = 255): ColorWithAlpha {
  const { r, g, b, a = alphaIfAbsent } = checkColor(name, value);
  return Object.freeze({ r: amount(name, r), g: amount(name, g), b: amount(name, b), a: amount(name, a) });
}

function colorVariance(name: string, value: ColorWithAlpha): ColorWithAlpha {
  return color(name, value, 0);
}

const ZERO: Rule<number> = [0, amount];
const OFF: Rule<boolean> = [false, boolean];
const ORIGIN: Rule<Point> = [{ x: 0, y: 0 }, point];
const WHITE: Rule<ColorWithAlpha> = [{ r: 255, g: 255, b: 255, a: 255 }, color];
const NO_VARIANCE: Rule<ColorWithAlpha> = [{ r: 0, g: 0, b: 0, a: 0 }, colorVariance];

const RULES: { readonly [Name in SettingName]: Rule<ParticleSettings[Name]> } = {
  totalParticles: [100, count],
  emissionRate: [0, size],
  duration: [ENDLESS, duration],
  autoRemoveOnFinish: OFF,
  positionType: ['free', (name, value) => oneOf(name, value, POSITION_TYPES)],
  emitterMode: ['gravity', (name, value) => oneOf(name, value, EMITTER_MODES)],
  blendMode: ['normal', (name, value) => oneOf(name, value, BLEND_MODES)],
  filter: ['linear', (name, value) => oneOf(name, value, FILTERS)],
  life: [1, size],
  lifeVar: ZERO,
  angle: [90, amount],
  angleVar: ZERO,
  startSize: [16, amount],
  startSizeVar: ZERO,
  endSize: [SAME_AS_START, amount],
  endSizeVar: ZERO,
  startSpin: ZERO,
  startSpinVar: ZERO,
  endSpin: ZERO,
  endSpinVar: ZERO,
  startColor: WHITE,
  startColorVar: NO_VARIANCE,
  endColor: WHITE,
  endColorVar: NO_VARIANCE,
  sourcePosition: ORIGIN,
  posVar: ORIGIN,
  speed: ZERO,
  speedVar: ZERO,
  gravity: ORIGIN,
  radialAccel: ZERO,
  radialAccelVar: ZERO,
  tangentialAccel: ZERO,
  tangentialAccelVar: ZERO,
  rotationIsDir: OFF,
  startRadius: ZERO,
  startRadiusVar: ZERO,
  endRadius: ZERO,
  endRadiusVar: ZERO,
  rotatePerSecond: ZERO,
  rotatePerSecondVar: ZERO,
};

export const SETTING_NAMES = /* @__PURE__ */ Object.keys(RULES) as readonly SettingName[];

export function checkSetting<Name extends SettingName>(
  name: Name,
  value: ParticleSettings[Name],
  label: string = name,
) {
  return RULES[name][1](label, value);
}

/** Checked copies of what is given, and the first values of the rest. */
export function settingsFrom(given: Partial<ParticleSettings>): ParticleSettings {
  const entries = SETTING_NAMES.map((name) => [name, checkSetting(name, given[name] ?? RULES[name][0])]);
  const settings: ParticleSettings = Object.fromEntries(entries);
  // With no life but its variance, the system is refilled at once.
  settings.emissionRate = given.emissionRate ?? Math.min(settings.totalParticles / settings.life || 0, LARGEST);
  return settings;
}
