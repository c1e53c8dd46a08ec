import { basename } from 'node:path';
import { readAssetGroups } from '../../core/effects/groups/group-reader.ts';
import { callable, checkOptions, integer, notNegative, refuse, string } from '../../core/errors/checks.ts';
import { KinoraError, shown } from '../../core/errors/errors.ts';
import { isHeard } from '../../core/input/event-dispatcher.ts';
import { checkInputEvent, type InputEvent } from '../../core/input/input-event.ts';
import { checkPoint, type Point } from '../../core/math/point.ts';
import { type Recorder, type RecordOptions, startRecording } from '../../core/replay/recorder.ts';
import { Node } from '../../core/scene/node.ts';
import { type NodeState, STATE } from '../../core/scene/node-state.ts';
import type { PlainValue } from '../../core/state/plain-value.ts';
import { NANOSECOND } from '../../core/time/moment.ts';
import type { GameEffect } from '../../core/world/game-effect.ts';
import { checkInvariants } from '../../core/world/invariants.ts';
import type { World } from '../../core/world/world.ts';
import { Easel } from '../../hosts/node/easel.ts';
import { Passwords } from '../../hosts/node/passwords.ts';
import { checkPicture } from '../check/baseline.ts';
import { nodeAt, nodesAt } from './find-node.ts';
import { type GameSource, gameOf, pathOf } from './game-source.ts';
import { type Gesture, inputsOf } from './gestures.ts';
import { checkArrival, shownPointOf, touchPointOf } from './reach.ts';
import { dragStroke, keyStroke, tapStroke } from './strokes.ts';

export interface TestGameOptions extends Pick<RecordOptions, 'seed' | 'params' | 'stored' | 'visibleSize'> {
  /** The folder of the game's assets. By default that of its module, or for a game given as an object, the working folder. */
  readonly assets?: string | URL;
}

/** A node, its name or path, or a point of the screen. */
export type TouchTarget = Node | string | Point;

interface Lasting {
  readonly seconds?: number;
}

/** A game that a test plays. All goes through recorded input, and no effect is performed. */
export class TestGame {
  readonly world: World;
  readonly #recorder: Recorder;
  readonly #passwords: Passwords;
  readonly #effects: GameEffect[] = [];

  /** @internal */
  constructor(recorder: Recorder) {
    this.world = recorder.world;
    this.#recorder = recorder;
    this.#passwords = new Passwords(this.world);
    this.#endTick();
  }

  /** The one node of the running scene with this name or path. */
  find<T extends Node = Node>(query: string): T {
    return nodeAt(this.world, query).node as T;
  }

  findAll<T extends Node = Node>(query: string): T[] {
    return nodesAt(this.world, query).map(({ node }) => node as T);
  }

  /** A finger falls in one tick, and lifts in the next, or after `seconds`. */
  tap(target: TouchTarget, options: Lasting = {}): void {
    const ticks = this.#lengthOf('tap', options, 0);
    this.#touch(target, (point) => tapStroke(point, ticks));
  }

  /** In a straight line, over a quarter of a second by default. */
  drag(from: TouchTarget, to: TouchTarget, options: Lasting = {}): void {
    const moves = this.#lengthOf('drag', options, 0.25);
    const end = this.#locate(to, shownPointOf);
    this.#touch(from, (start) => dragStroke(start, end.point, moves));
  }

  /** Takes a key's meaning or code, or a list to be held together. They come up in the next tick, or after `seconds`. */
  press(keys: string | readonly string[], options: Lasting = {}): void {
    const names = [keys].flat().map((key) => string('press: the key', key));
    const ticks = this.#lengthOf('press', options, 0);
    for (const events of keyStroke(names, ticks, isHeard(this.world.events, 'onTextInput'))) this.step(events);
  }

  /** For the field that has the focus, or for `onTextInput`. */
  type(text: string): void {
    this.step([{ type: 'text', text }]);
  }

  send(name: string, data?: PlainValue): void {
    this.step([{ type: 'custom', name, data }]);
  }

  /** Gives the game the outcome of an effect, such as `{ status: 200, json }` for a request. */
  answer(effect: GameEffect | number, value?: PlainValue): void {
    const id = typeof effect === 'number' ? effect : effect?.id;
    if (id === undefined || !this.#effects.some((each) => each.id === id)) {
      refuse('answer: the effect', 'one that the game has emitted with an id', effect);
    }
    this.step([{ type: 'answer', id, value }]);
  }

  /** Reads the asset groups that the game has asked for, and hands them over in one tick. */
  async loadAssetGroups(): Promise<void> {
    this.step(await readAssetGroups(this.world));
  }

  /** Plays what `arbitraryGesture` gives. */
  play(gestures: Gesture | readonly Gesture[]): void {
    for (const gesture of [gestures].flat()) for (const events of inputsOf(gesture, this.world)) this.step(events);
  }

  /** One tick, with any input. */
  step(events: readonly InputEvent[] = []): void {
    if (!Array.isArray(events)) refuse('step: events', 'a list', events);
    this.#recorder.step(this.#passwords.admit(events.map(checkInputEvent)));
    this.#endTick();
  }

  advance(seconds: number): void {
    this.advanceTicks(this.#ticksIn('advance: seconds', seconds));
  }

  advanceTicks(ticks: number): void {
    for (let left = integer('advanceTicks: ticks', ticks, 0); left > 0; left--) this.step();
  }

  /** Steps until `condition` gives something truthy, and returns that. It throws after `seconds` of game time, 60 by default. */
  advanceUntil<T>(condition: () => T, options: Lasting = {}): NonNullable<T> {
    callable('advanceUntil: condition', condition);
    const { seconds = 60 } = checkOptions('advanceUntil', options, ['seconds']);
    for (let left = this.#ticksIn('advanceUntil: seconds', seconds); ; left--) {
      const value = condition();
      if (value instanceof Promise) throw new KinoraError('advanceUntil: the condition must not be async');
      if (value) return value;
      if (left === 0) break;
      this.step();
    }
    const hint = this.effects('assets').length > 0 ? ' An asset group arrives only with loadAssetGroups.' : '';
    throw new KinoraError(`tick ${this.world.tick}: after ${seconds} s, this is still not so: ${condition}.${hint}`);
  }

  /** All that the game has emitted since its start, or those of one type. */
  effects<T extends GameEffect['type']>(type?: T): Extract<GameEffect, { readonly type: T }>[] {
    this.#takeEffects();
    return this.#effects.filter(
      (effect): effect is Extract<GameEffect, { readonly type: T }> => type === undefined || effect.type === type,
    );
  }

  /** Holds the present picture to a PNG file. Only `update`, or `KINORA_UPDATE` in the environment, writes that. */
  async matchFrame(baseline: string | URL, options: { scale?: number; update?: boolean } = {}): Promise<void> {
    const path = pathOf(baseline);
    if (!/\.png$/i.test(path)) refuse('matchFrame: the baseline', 'the path of a .png file', path);
    const name = basename(path).slice(0, -'.png'.length);
    const isAsked = process.env.KINORA_UPDATE?.split(',').some((each) => each === 'all' || each === name);
    const { scale = 1, update = isAsked ?? false } = checkOptions('matchFrame', options, ['scale', 'update']);
    const { tick } = this.world;
    const easel = new Easel();
    try {
      const { renderer } = await easel.paint(this.world, { scale });
      if (this.world.tick !== tick) throw new KinoraError(`matchFrame(${shown(path)}) must be awaited`);
      const { fault } = await checkPicture(await renderer.encode('png'), path, update);
      if (!fault) return;
      throw new KinoraError(`The frame at tick ${tick} ${fault}, and if it is right, run with KINORA_UPDATE=${name}.`);
    } finally {
      easel.destroy();
    }
  }

  /** The log of the test so far, hashes included, for `verifyLog`, `kinora replay` or `kinora render`. */
  log(): string {
    return this.#recorder.text();
  }

  #touch(target: TouchTarget, strokeFrom: (point: Point) => InputEvent[][]): void {
    const { state, point } = this.#locate(target, touchPointOf);
    const [first, ...rest] = strokeFrom(point);
    if (state) checkArrival(this.world, state, point, () => this.step(first));
    else this.step(first);
    for (const events of rest) this.step(events);
  }

  #locate(target: TouchTarget, pointOf: typeof touchPointOf): { state?: NodeState; point: Point } {
    if (typeof target !== 'string' && !(target instanceof Node)) {
      return { point: checkPoint('a place to touch', target) };
    }
    const state = typeof target === 'string' ? nodeAt(this.world, target) : target[STATE];
    return { state, point: pointOf(this.world, state) };
  }

  #lengthOf(name: string, options: Lasting, usualSeconds: number): number {
    const { seconds = usualSeconds } = checkOptions(name, options, ['seconds']);
    return Math.max(1, this.#ticksIn(`${name}: seconds`, seconds));
  }

  #ticksIn(name: string, seconds: number): number {
    return Math.max(0, Math.ceil((notNegative(name, seconds) - NANOSECOND) * this.world.tickRate));
  }

  #endTick(): void {
    this.#takeEffects();
    checkInvariants(this.world);
  }

  #takeEffects(): void {
    for (const effect of this.world.takeEffects()) {
      this.#effects.push(effect);
      if (effect.type === 'textField') this.#passwords.perform(effect);
    }
  }
}

/** Starts a game for a test. The world is at tick 0. */
export async function testGame(source: GameSource, options: TestGameOptions = {}): Promise<TestGame> {
  const { assets, ...start } = checkOptions('testGame', options, ['assets', 'seed', 'params', 'stored', 'visibleSize']);
  const game = await gameOf(source, assets);
  return new TestGame(await startRecording(game, { ...start, read: game.read }));
}
