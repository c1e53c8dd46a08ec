// Hash scheme 1, codes 610 to 649. See core/state/fields.ts for what may change here.

import type { Rect } from '../math/rect.ts';

export const PROJECTION_FIELDS = {
  /** Such as `0,0,500`. */
  cameraEye: { code: 610, name: 'cameraEye', initial: '' },
  cameraCenter: { code: 611, name: 'cameraCenter', initial: '0,0,0' },
  cameraUp: { code: 612, name: 'cameraUp', initial: '0,1,0' },
  cameraFocalLength: { code: 613, name: 'cameraFocalLength', initial: 0 },

  gridActive: { code: 620, name: 'gridActive', initial: false },
  /** As `x,y,width,height`. */
  gridArea: { code: 621, name: 'gridArea', initial: '' },
  /** The action's name and numbers, such as `waves3D(15,10,2,20)`. */
  gridEffect: { code: 622, name: 'gridEffect', initial: '' },
  gridProgress: { code: 623, name: 'gridProgress', initial: 0 },
} as const;

export function rectText(rect: Rect | null): string {
  return rect ? `${rect.x},${rect.y},${rect.width},${rect.height}` : '';
}
