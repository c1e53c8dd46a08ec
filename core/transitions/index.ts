export * from './fades.ts';
export { LayerMultiplex } from './layer-multiplex.ts';
export * from './slides.ts';
export type { Transition } from './transition.ts';
export * from './turns.ts';
export * from './wipes.ts';
