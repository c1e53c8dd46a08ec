// The new scene at three fifths of its size, cut off at its own edges.

import { transitionZoom } from 'kinora';
import { goldenTransition } from '../transition-kit.ts';

export default goldenTransition('transition-zoom', transitionZoom(0.6));
