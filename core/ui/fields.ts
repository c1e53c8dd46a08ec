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
} as const;
