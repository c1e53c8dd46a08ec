// The old scene is gone at the bottom left, and whole at the top right.

import { transitionFadeTR } from 'kinora';
import { goldenTransition } from '../transition-kit.ts';

export default goldenTransition('transition-tiles', transitionFadeTR(1));
