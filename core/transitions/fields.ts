// Hash scheme 1, codes 700 to 749. See core/state/fields.ts for what may change here.

import { fieldsOf } from '../state/fields.ts';

export const TRANSITION_FIELDS = /* @__PURE__ */ fieldsOf({
  /** That of the function which made the transition. */
  name: [700, ''],
  /** What else that function was given: a fade's colour, or a flip's orientation. */
  variant: [701, ''],
  duration: [702, 0],
  elapsed: [703, 0],
  /** After easing. */
  progress: [704, 0],

  layerCount: [720, 0],
  enabledLayer: [721, -1],
});
