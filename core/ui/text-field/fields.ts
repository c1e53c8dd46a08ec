// Hash scheme 1, codes 870 to 899. See core/state/fields.ts for what may change here.

import { fieldsOf } from '../../state/fields.ts';

export const TEXT_FIELD_FIELDS = /* @__PURE__ */ fieldsOf({
  text: [870, ''],
  /** Reported only for a password. */
  length: [871, 0],
  secret: [872, 0],
  selectionAnchor: [873, 0],
  caret: [874, 0],
  compositionStart: [875, 0],
  compositionEnd: [876, 0],
  placeholder: [877, ''],
  maxLength: [878, 0],
  inputMode: [879, 'text'],
  boxVisible: [880, true],
  font: [881, ''],
  fontSize: [882, 0],
  horizontalAlignment: [883, 'start'],
  textColor: [884, '#ffffffff'],
  placeholderColor: [885, '#a1aabaff'],
});
