import { Layer } from './layer.ts';

/** The root of a tree that the director can run. */
export class Scene extends Layer {}
