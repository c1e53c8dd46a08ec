import { mount } from 'kinora/browser';
import game from '../../fireflies/game.ts';

mount(document.querySelector('#app') as HTMLElement, game, { seed: Date.now() });
