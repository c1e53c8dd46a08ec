// Hash scheme 1, codes 610 to 649. See core/state/fields.ts for what may change here.

import type { Rect } from '../math/rect.ts';
import { fieldsOf } from '../state/fields.ts';

export const PROJECTION_FIELDS = /* @__PURE__ */ fieldsOf({
  /** Such as `0,0,500`. */
  cameraEye: [610, ''],
  cameraCenter: [611, '0,0,0'],
  cameraUp: [612, '0,1,0'],
  cameraFocalLength: [613, 0],

  gridActive: [620, false],
  /** As `x,y,width,height`. */
  gridArea: [621, ''],
  /** The action's name and numbers, such as `waves3D(15,10,2,20)`. */
  gridEffect: [622, ''],
  gridProgress: [623, 0],
});

export function rectText(rect: Rect | null): string {
  return rect ? `${rect.x},${rect.y},${rect.width},${rect.height}` : '';
}
