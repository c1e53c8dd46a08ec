// The entry point `kinora/node`.

export { type ClipOptions, type RenderedClip, renderClip } from './clips/render-clip.ts';
export { createRequestHandler, type RequestHandler, type RequestHandlerOptions } from './http/handler.ts';
export { type LiveGame, type RunOptions, runGame } from './live-game.ts';
export { type LoadedGame, loadGame } from './load-game.ts';
export { type ReplayLogOptions, type ReplayResult, readLog, replayLog } from './logs.ts';
export { type RenderedFrame, type RenderOptions, renderFrame, renderFrames } from './render.ts';
