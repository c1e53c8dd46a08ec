export { particleEffect } from './effect-loader.ts';
export { type ParticleConfig, ParticleSystem } from './particle-system.ts';
export * from './presets.ts';
export type { ParticleSettings } from './settings.ts';
