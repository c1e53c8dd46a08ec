// The new scene, with its bottom edge still turned towards the eye.

import { transitionFlipY } from 'kinora';
import { goldenTransition } from '../transition-kit.ts';

export default goldenTransition('transition-flip-y', transitionFlipY(0.7));
