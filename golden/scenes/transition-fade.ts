// The old scene, about halfway to white.

import { Color, transitionFade } from 'kinora';
import { goldenTransition } from '../transition-kit.ts';

export default goldenTransition('transition-fade', transitionFade(2, Color.WHITE));
