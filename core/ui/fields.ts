// Hash scheme 1, codes 800 to 869. See core/state/fields.ts for what may change here.

import { fieldsOf } from '../state/fields.ts';

export const WIDGET_FIELDS = /* @__PURE__ */ fieldsOf({
  enabled: [800, true],
  focusable: [801, false],
  isFocused: [802, false],
  isPressed: [803, false],
  /** Each share is reported only while the widget follows it, and then always counts. */
  xShare: [804, Infinity],
  yShare: [805, Infinity],
  widthShare: [806, Infinity],
  heightShare: [807, Infinity],

  /** Each image by its role, its name and its place in its texture. */
  images: [810, ''],
  scale9Enabled: [811, false],
  /** A digest of each node that the widget shows beside its children, such as a title's label. */
  parts: [812, ''],

  title: [820, ''],
  selected: [821, false],
  selectedIndex: [822, 0],

  percent: [830, 0],
  direction: [831, 'right'],
  maxPercent: [832, 100],
  step: [833, 0],
});
