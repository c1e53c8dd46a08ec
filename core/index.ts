// The entry point `kinora`. Every name here is a promise to users: add with care, and never take one away.

export type { Action } from './actions/action.ts';
export type { ActionHandle } from './actions/action-run.ts';
export { blink } from './actions/blink.ts';
export { repeat, repeatForever, sequence, spawn } from './actions/composites.ts';
export type { Easing } from './actions/curve.ts';
export { type ActionDefinition, defineAction, delayTime } from './actions/define-action.ts';
export * from './actions/easings.ts';
export { follow } from './actions/follow.ts';
export * from './actions/instants.ts';
export * from './actions/moves.ts';
export * from './actions/property-tweens.ts';
export { targetedAction } from './actions/targeted.ts';

export { json, text } from './assets/data-loaders.ts';
export type { Assets, LoadContext, Loader, Read } from './assets/loader.ts';
export type { Schema } from './assets/schema.ts';

export * from './atlas/index.ts';

export * from './cameras/index.ts';

export * from './compositing/index.ts';

export { type BlendMode, DrawFormat, type DrawList, type DrawTexture, type Filter } from './draw/draw-list.ts';
export { formatDrawList } from './draw/listing.ts';
export type { Mesh, MeshVertex, Painter, PaintOptions, TexturePaintOptions } from './draw/painter.ts';
export type { Pixels, Renderer } from './draw/renderer.ts';
export { deserializeDrawList, serializeDrawList } from './draw/serialize.ts';
export { Texture, type TextureOptions } from './draw/texture.ts';

export * from './effects/index.ts';

export { GameError, KinoraError } from './errors/errors.ts';

export { defineGame, type Game } from './game/game.ts';
export { type StartOptions, startGame } from './game/start-game.ts';

export { texture } from './images/texture-loader.ts';

export type { EventDispatcher } from './input/event-dispatcher.ts';
export type { InputEvent } from './input/input-event.ts';
export type { Listener, ListenerEvent, TouchListenerEvent } from './input/listener.ts';
export type { Touch, TouchEvent, TouchHandler } from './input/touch.ts';

export { Color, type ColorWithAlpha } from './math/color.ts';
export { math } from './math/math.ts';
export { Point } from './math/point.ts';
export { Quadtree, type QuadtreeOptions } from './math/quadtree.ts';
export { Random } from './math/random.ts';
export { Rect } from './math/rect.ts';
export type { Size } from './math/size.ts';
export { Transform } from './math/transform.ts';

export * from './particles/index.ts';

export * from './polygons/index.ts';

export * from './projection/index.ts';

export type { Log, LoggedEvent, LogHeader } from './replay/log.ts';
export { parseLog } from './replay/parse-log.ts';
export { type Recorder, type RecordOptions, startRecording } from './replay/recorder.ts';
export { type Divergence, type Replayer, type ReplayOptions, startReplay } from './replay/replayer.ts';

export { Component, type ComponentLike } from './scene/components.ts';
export type { FrameUpdateCallback } from './scene/frame-update.ts';
export { Layer } from './scene/layer.ts';
export { Node } from './scene/node.ts';
export { Scene } from './scene/scene.ts';
export type { TimerCallback } from './scene/timers.ts';

export * from './shapes/index.ts';

export * from './sound/index.ts';

export * from './sprites/index.ts';

export * from './text/index.ts';

export * from './tilemap/index.ts';

export * from './transitions/index.ts';

export * from './ui/index.ts';

export type { NodeDescription, WorldDescription } from './world/description.ts';
export type { Director } from './world/director.ts';
export type { GameEffect } from './world/game-effect.ts';
export type { Effect } from './world/outbox.ts';
export type { ResolutionPolicy } from './world/resolution.ts';
export { type DrawOptions, World, type WorldOptions } from './world/world.ts';
