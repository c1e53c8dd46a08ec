// The new scene has come halfway down, and the old one does not show through it.

import { transitionMoveInT } from 'kinora';
import { goldenTransition } from '../transition-kit.ts';

export default goldenTransition('transition-move-in', transitionMoveInT(1));
