// Hash scheme 1, codes 800 to 869. See core/state/fields.ts for what may change here.

export const WIDGET_FIELDS = {
  enabled: { code: 800, name: 'enabled', initial: true },
  focusable: { code: 801, name: 'focusable', initial: false },
  isFocused: { code: 802, name: 'isFocused', initial: false },
  isPressed: { code: 803, name: 'isPressed', initial: false },
  /** Each share is reported only while the widget follows it, and then always counts. */
  xShare: { code: 804, name: 'xShare', initial: Infinity },
  yShare: { code: 805, name: 'yShare', initial: Infinity },
  widthShare: { code: 806, name: 'widthShare', initial: Infinity },
  heightShare: { code: 807, name: 'heightShare', initial: Infinity },

  /** Each image by its role, its name and its place in its texture. */
  images: { code: 810, name: 'images', initial: '' },
  scale9Enabled: { code: 811, name: 'scale9Enabled', initial: false },
  /** A digest of each node that the widget shows beside its children, such as a title's label. */
  parts: { code: 812, name: 'parts', initial: '' },

  title: { code: 820, name: 'title', initial: '' },
  selected: { code: 821, name: 'selected', initial: false },
  selectedIndex: { code: 822, name: 'selectedIndex', initial: 0 },

  percent: { code: 830, name: 'percent', initial: 0 },
  direction: { code: 831, name: 'direction', initial: 'right' },
  maxPercent: { code: 832, name: 'maxPercent', initial: 100 },
  step: { code: 833, name: 'step', initial: 0 },
} as const;
