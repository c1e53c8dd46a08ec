// The entry point `kinora/testing`. It knows no test framework: whatever fails, throws.

export { arbitraryGesture, arbitraryInputEvent, type GestureOptions } from './arbitraries.ts';
export type { GameSource } from './game-source.ts';
export type { Aim, Gesture } from './gestures.ts';
export { type TestGame, type TestGameOptions, type TouchTarget, testGame } from './test-game.ts';
export { type VerifyLogOptions, verifyLog } from './verify-log.ts';
