// The hand has swept three fifths of the way round.

import { transitionProgressRadialCW } from 'kinora';
import { goldenTransition } from '../transition-kit.ts';

export default goldenTransition('transition-radial', transitionProgressRadialCW(0.8));
