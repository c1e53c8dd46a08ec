// The entry point `kinora/browser`. Importing it touches no DOM, so it is safe in code that also runs on a server.

export { mount } from './mount.ts';
export type { MountedGame } from './mounted-game.ts';
export type { MountOptions, RendererChoice, RendererName } from './options.ts';
export type { Recording } from './recording.ts';
