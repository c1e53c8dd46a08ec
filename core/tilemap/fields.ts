// Hash scheme 1, codes 200 to 299. See core/state/fields.ts for what may change here.

import { fieldsOf } from '../state/fields.ts';

export const MAP_FIELDS = /* @__PURE__ */ fieldsOf({
  tileMap: [200, ''],
  parallaxEnabled: [201, true],
  animationTicks: [202, 0],
  tiles: [203, 0],
  takenTiles: [204, 0],
  takenObjects: [205, 0],
});
