export { bitmapFont } from './bitmap/bitmap-font-loader.ts';
export type { Font } from './font.ts';
export { Label, LabelBMFont } from './label.ts';
export type { TextDirection } from './layout/direction.ts';
export { font } from './outline/font-loader.ts';
export { systemFont } from './outline/system-font.ts';
export type {
  HorizontalAlignment,
  LabelGlow,
  LabelOptions,
  LabelOutline,
  LabelOverflow,
  LabelShadow,
  VerticalAlignment,
} from './style.ts';
