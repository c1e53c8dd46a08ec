// Hash scheme 1, codes 870 to 899. See core/state/fields.ts for what may change here.

export const TEXT_FIELD_FIELDS = {
  text: { code: 870, name: 'text', initial: '' },
  /** Reported only for a password. */
  length: { code: 871, name: 'length', initial: 0 },
  secret: { code: 872, name: 'secret', initial: 0 },
  anchor: { code: 873, name: 'selectionAnchor', initial: 0 },
  caret: { code: 874, name: 'caret', initial: 0 },
  compositionStart: { code: 875, name: 'compositionStart', initial: 0 },
  compositionEnd: { code: 876, name: 'compositionEnd', initial: 0 },
  placeholder: { code: 877, name: 'placeholder', initial: '' },
  maxLength: { code: 878, name: 'maxLength', initial: 0 },
  inputMode: { code: 879, name: 'inputMode', initial: 'text' },
  boxVisible: { code: 880, name: 'boxVisible', initial: true },
  font: { code: 881, name: 'font', initial: '' },
  fontSize: { code: 882, name: 'fontSize', initial: 0 },
  horizontalAlignment: { code: 883, name: 'horizontalAlignment', initial: 'start' },
  textColor: { code: 884, name: 'textColor', initial: '#ffffffff' },
  placeholderColor: { code: 885, name: 'placeholderColor', initial: '#a1aabaff' },
} as const;
