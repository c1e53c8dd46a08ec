// Hash scheme 1, codes 750 to 799. See core/state/fields.ts for what may change here.

import { fieldsOf } from '../../state/fields.ts';

export const SCROLL_FIELDS = /* @__PURE__ */ fieldsOf({
  scrollX: [750, 0],
  scrollY: [751, 0],
  scrollVelocityX: [752, 0],
  scrollVelocityY: [753, 0],
  horizontalScrollEnabled: [754, true],
  verticalScrollEnabled: [755, true],
  flipYCoordinates: [756, true],
  bounces: [757, true],
  pagingEnabled: [758, false],
  isDragging: [759, false],
});
