// The old scene, with its right edge turned towards the eye.

import { transitionFlipX } from 'kinora';
import { goldenTransition } from '../transition-kit.ts';

export default goldenTransition('transition-flip-x', transitionFlipX(1.6));
