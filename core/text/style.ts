// Everything about a label but its text and its font, with each value's default and its check.

import { BLEND_MODES, type BlendMode, FILTERS, type Filter } from '../draw/draw-list.ts';
import { boolean, checkOptions, notNegative, oneOf, positive } from '../errors/checks.ts';
import { BLACK, type ColorWithAlpha, copyColor, WHITE } from '../math/color.ts';
import { copyPoint, type Point } from '../math/point.ts';
import { copySize, frozenSize, type Size } from '../math/size.ts';
import { DIRECTIONS, type TextDirection } from './layout/direction.ts';

const HORIZONTAL = ['start', 'left', 'center', 'right', 'end'] as const;
const VERTICAL = ['top', 'center', 'bottom'] as const;
const OVERFLOWS = ['none', 'clamp', 'shrink'] as const;

export type HorizontalAlignment = (typeof HORIZONTAL)[number];
export type VerticalAlignment = (typeof VERTICAL)[number];
export type LabelOverflow = (typeof OVERFLOWS)[number];

export interface LabelShadow {
  /** Black by default. */
  readonly color?: ColorWithAlpha;
  /** In points. (2, -2) by default. */
  readonly offset?: Point;
  /** How far its edge fades each way, in points. 0 by default. */
  readonly blur?: number;
}

export interface LabelOutline {
  /** Black by default. */
  readonly color?: ColorWithAlpha;
  /** In points, outside the letter. 1 by default. */
  readonly width?: number;
}

export interface LabelGlow {
  /** White by default. */
  readonly color?: ColorWithAlpha;
  /** How far it reaches, in points. 6 by default. */
  readonly radius?: number;
}

/** Each is also a property of the label, where it is described. */
export interface LabelOptions {
  readonly fontSize?: number | null;
  readonly lineHeight?: number | null;
  readonly dimensions?: Partial<Size>;
  readonly maxLineWidth?: number;
  readonly wrap?: boolean;
  readonly overflow?: LabelOverflow;
  readonly horizontalAlignment?: HorizontalAlignment;
  readonly verticalAlignment?: VerticalAlignment;
  readonly direction?: TextDirection;
  readonly textColor?: ColorWithAlpha;
  readonly shadow?: LabelShadow | null;
  readonly outline?: LabelOutline | null;
  readonly glow?: LabelGlow | null;
  readonly blendMode?: BlendMode;
  readonly filter?: Filter;
}

/** Each makes the value to keep from the one given, or from none. */
const READERS = {
  fontSize: (value: number | null = null) => (value === null ? null : positive('fontSize', value)),
  lineHeight: (value: number | null = null) => (value === null ? null : positive('lineHeight', value)),
  dimensions(value: Partial<Size> = frozenSize(0, 0)) {
    const { width = 0, height = 0 } = checkOptions('dimensions', value, ['width', 'height']);
    return copySize('dimensions', { width, height });
  },
  maxLineWidth: (value = 0) => notNegative('maxLineWidth', value),
  wrap: (value = true) => boolean('wrap', value),
  overflow: (value: LabelOverflow = 'none') => oneOf('overflow', value, OVERFLOWS),
  horizontalAlignment: (value: HorizontalAlignment = 'start') => oneOf('horizontalAlignment', value, HORIZONTAL),
  verticalAlignment: (value: VerticalAlignment = 'top') => oneOf('verticalAlignment', value, VERTICAL),
  direction: (value: TextDirection = 'auto') => oneOf('direction', value, DIRECTIONS),
  textColor: (value: ColorWithAlpha = WHITE) => copyColor('textColor', value),
  shadow(value: LabelShadow | null = null) {
    if (value === null) return null;
    const {
      color = BLACK,
      offset = { x: 2, y: -2 },
      blur = 0,
    } = checkOptions('shadow', value, ['color', 'offset', 'blur']);
    return Object.freeze({
      color: copyColor('shadow.color', color),
      offset: copyPoint('shadow.offset', offset),
      blur: notNegative('shadow.blur', blur),
    });
  },
  outline(value: LabelOutline | null = null) {
    if (value === null) return null;
    const { color = BLACK, width = 1 } = checkOptions('outline', value, ['color', 'width']);
    return Object.freeze({ color: copyColor('outline.color', color), width: notNegative('outline.width', width) });
  },
  glow(value: LabelGlow | null = null) {
    if (value === null) return null;
    const { color = WHITE, radius = 6 } = checkOptions('glow', value, ['color', 'radius']);
    return Object.freeze({ color: copyColor('glow.color', color), radius: notNegative('glow.radius', radius) });
  },
  blendMode: (value: BlendMode = 'normal') => oneOf('blendMode', value, BLEND_MODES),
  filter: (value: Filter = 'linear') => oneOf('filter', value, FILTERS),
} satisfies { [Key in keyof Required<LabelOptions>]: (value: LabelOptions[Key]) => unknown };

export type Style = { readonly [Key in keyof typeof READERS]: ReturnType<(typeof READERS)[Key]> };

export function styleFrom(options: LabelOptions): Style {
  const keys = Object.keys(READERS) as (keyof Style)[];
  checkOptions('Label', options, keys);
  return Object.fromEntries(keys.map((key) => [key, readStyle(key, options[key])])) as Style;
}

export function readStyle<Key extends keyof Style>(key: Key, value: LabelOptions[Key]): Style[Key] {
  return (READERS[key] as (value: LabelOptions[Key]) => Style[Key])(value);
}
