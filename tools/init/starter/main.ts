import { mount } from 'kinora/browser';
import game from './game.ts';

mount(document.querySelector('#game') as HTMLElement, game, { seed: Date.now() });
