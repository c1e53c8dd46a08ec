export { texture } from './texture-loader.ts';
