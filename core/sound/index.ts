export { type AudioEngine, audioOf } from './audio-engine.ts';
export type { Sound } from './sound.ts';
export type { SoundEffect } from './sound-effect.ts';
export { sound } from './sound-loader.ts';
export type { PlayOptions, Voice } from './voice.ts';
