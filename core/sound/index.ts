export { type AudioEngine, audioOf } from './audio-engine.ts';
export { type Sound, sound } from './sound.ts';
export type { SoundCommand, SoundEffect } from './sound-effect.ts';
export type { PlayOptions, Voice } from './voice.ts';
