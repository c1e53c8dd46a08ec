export type { Atlas, AtlasAnimationOptions } from './atlas.ts';
export { type AtlasOptions, atlas } from './atlas-loader.ts';
