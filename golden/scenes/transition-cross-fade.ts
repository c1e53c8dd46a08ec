// Both scenes at about half strength. Neither panel shows through its own letter.

import { transitionCrossFade } from 'kinora';
import { goldenTransition } from '../transition-kit.ts';

export default goldenTransition('transition-cross-fade', transitionCrossFade(1));
