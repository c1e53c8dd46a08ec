// The new scene has pushed the old one halfway out to the right. Its disc is cut off where they meet.

import { transitionSlideInL } from 'kinora';
import { goldenTransition } from '../transition-kit.ts';

export default goldenTransition('transition-slide-in', transitionSlideInL(1));
