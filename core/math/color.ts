import { finite, finiteFields, refuse } from '../errors/checks.ts';
import { clamp, lerp } from './scalar.ts';

/** Channels run from 0 to 255. */
export interface Color {
  readonly r: number;
  readonly g: number;
  readonly b: number;
}

/** A colour that may be see-through. `a` runs from 0 to 255, is 255 if left out, and is not premultiplied. */
export interface ColorWithAlpha extends Color {
  readonly a?: number;
}

const COLOR_KEYS = ['r', 'g', 'b'] as const;

export function checkColor<C extends ColorWithAlpha>(name: string, value: C): C {
  finiteFields(name, value, COLOR_KEYS);
  if (value.a !== undefined) finite(`${name}.a`, value.a);
  return value;
}

/** A checked copy, with its channels clamped and its `a` filled in. */
export function copyColor(name: string, color: ColorWithAlpha): Required<ColorWithAlpha> {
  const { r, g, b, a = 255 } = checkColor(name, color);
  return Object.freeze({ r: clampChannel(r), g: clampChannel(g), b: clampChannel(b), a: clampChannel(a) });
}

export function clampChannel(value: number): number {
  return clamp(value, 0, 255);
}

export function frozenColor(r: number, g: number, b: number): Color {
  return Object.freeze({ r, g, b });
}

export const WHITE = /* @__PURE__ */ frozenColor(255, 255, 255);
export const BLACK = /* @__PURE__ */ frozenColor(0, 0, 0);

export const Color = /* @__PURE__ */ Object.freeze({
  WHITE,
  BLACK,
  GRAY: /* @__PURE__ */ frozenColor(128, 128, 128),
  RED: /* @__PURE__ */ frozenColor(255, 0, 0),
  GREEN: /* @__PURE__ */ frozenColor(0, 255, 0),
  BLUE: /* @__PURE__ */ frozenColor(0, 0, 255),
  YELLOW: /* @__PURE__ */ frozenColor(255, 255, 0),
  CYAN: /* @__PURE__ */ frozenColor(0, 255, 255),
  MAGENTA: /* @__PURE__ */ frozenColor(255, 0, 255),

  /** Reads `#f80` or `#ff8800`. */
  fromHex(hex: string): Color {
    const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(hex)?.[1] ?? refuse('a hex colour', 'like #f80 or #ff8800', hex);
    const value = Number.parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 16);
    return frozenColor(value >> 16, (value >> 8) & 255, value & 255);
  },

  toHex: (color: Color): string =>
    `#${COLOR_KEYS.map((key) => Math.round(clampChannel(color[key])).toString(16).padStart(2, '0')).join('')}`,

  equals: (a: Color, b: Color): boolean => a.r === b.r && a.g === b.g && a.b === b.b,

  lerp: (a: Color, b: Color, progress: number): Color => ({
    r: lerp(a.r, b.r, progress),
    g: lerp(a.g, b.g, progress),
    b: lerp(a.b, b.b, progress),
  }),

  /** `a` as tinted by `b`. */
  multiply: (a: Color, b: Color): Color => ({ r: (a.r * b.r) / 255, g: (a.g * b.g) / 255, b: (a.b * b.b) / 255 }),
});
