import { type Assets, checkLoaders, type Loader, type Loaders } from '../../assets/loader.ts';
import { callable, entriesOf, finite, isRecord, refuse, string } from '../../errors/checks.ts';
import { KinoraError } from '../../errors/errors.ts';
import { clamp } from '../../math/scalar.ts';
import type { PlainValue } from '../../state/plain-value.ts';
import { outboxOf } from '../../world/outbox.ts';
import type { World } from '../../world/world.ts';
import { checkAnswer } from '../bad-answer.ts';
import { type AssetsEffect, type GroupAnswer, GroupLink } from './group-link.ts';
import { GroupReader } from './group-reader.ts';

export type AssetGroupResult<A> =
  | { readonly ok: true; readonly assets: A }
  /** `error` names each file at fault. */
  | { readonly ok: false; readonly error: string };

interface Waiter<A> {
  onDone?(result: AssetGroupResult<A>): void;
  onProgress?(progress: number): void;
}

/** From a call of `load` until a failure or a release. */
interface Load<A> {
  readonly id: number;
  readonly waiters: Waiter<A>[];
  progress: number;
  assets: A | null;
  /** It was released, so whoever still waits is not told. */
  isReleased: boolean;
}

/** Assets that are read when the game asks for them, and can be given back. */
export class AssetGroup<A> {
  /** Its name among the game's assets. */
  readonly name: string;
  readonly #world: World;
  readonly #reader: GroupReader;
  #load: Load<A> | null = null;

  /** @internal */
  constructor(name: string, world: World, reader: GroupReader) {
    this.name = name;
    this.#world = world;
    this.#reader = reader;
  }

  get state(): 'unloaded' | 'loading' | 'loaded' {
    if (!this.#load) return 'unloaded';
    return this.#load.assets ? 'loaded' : 'loading';
  }

  /** The share of its assets that have been read, from 0 to 1. */
  get progress(): number {
    return this.#load?.progress ?? 0;
  }

  /** Null unless it is loaded. */
  get assets(): A | null {
    return this.#load?.assets ?? null;
  }

  /** If it is loaded, `onDone` is called at once. If it is loading, the callbacks join that load. */
  load(onDone?: (result: AssetGroupResult<A>) => void, onProgress?: (progress: number) => void): void {
    if (onDone !== undefined) callable(`${this.name}.load: onDone`, onDone);
    if (onProgress !== undefined) callable(`${this.name}.load: onProgress`, onProgress);
    this.#load ??= this.#begin();
    const { assets, waiters } = this.#load;
    if (assets) onDone?.({ ok: true, assets });
    else waiters.push({ onDone, onProgress });
  }

  /** Frees what neither the game's first assets nor another group share. A load under way ends, and calls nothing. */
  release(): void {
    if (!this.#load) return;
    this.#load.isReleased = true;
    this.#end(this.#load);
  }

  #begin(): Load<A> {
    const id = outboxOf(this.#world).ask<AssetsEffect>({ type: 'assets', group: this.name }, (value) =>
      this.#hear(load, value),
    );
    const load: Load<A> = { id, waiters: [], progress: 0, assets: null, isReleased: false };
    this.#reader.ask(id, this.name);
    return load;
  }

  #end({ id }: Load<A>): void {
    this.#load = null;
    outboxOf(this.#world).forget(id);
    this.#reader.letGo(id);
  }

  #hear(load: Load<A>, value: PlainValue | undefined): void {
    const answer = checkAnswer(() => answerFor(this.name, value));
    const tell = (call: (waiter: Waiter<A>) => void): void => {
      for (const waiter of [...load.waiters]) if (!load.isReleased) call(waiter);
    };
    if ('progress' in answer) {
      outboxOf(this.#world).expect(load.id, (next) => this.#hear(load, next));
      load.progress = answer.progress;
      tell((waiter) => waiter.onProgress?.(load.progress));
    } else if ('error' in answer) {
      const { error } = answer;
      this.#end(load);
      tell((waiter) => waiter.onDone?.({ ok: false, error }));
    } else {
      const assets = this.#reader.handOver(load.id) as A | undefined;
      if (!assets) throw new KinoraError(`"${this.name}" has not been read. Step with await readAssetGroups(world).`);
      load.assets = assets;
      load.progress = 1;
      tell((waiter) => waiter.onDone?.({ ok: true, assets }));
      load.waiters.length = 0;
    }
  }
}

function answerFor(group: string, value: PlainValue | undefined): GroupAnswer {
  const answer = (isRecord(value) ? value : {}) as GroupAnswer;
  if ('progress' in answer) return { progress: clamp(finite('progress', answer.progress), 0, 1) };
  if ('error' in answer) return { error: string('error', answer.error) };
  return answer.group === group ? answer : refuse('the answer', `{"group":"${group}"}, a progress or an error`, value);
}

/** Declares assets that are not read at the start. `start` gets an `AssetGroup` for them. */
export function assetGroup<L extends Loaders>(loaders: L): Loader<AssetGroup<Assets<L>>> {
  const members = checkLoaders('assetGroup: ', Object.fromEntries(entriesOf('assetGroup: its assets', loaders)) as L);
  return {
    effectType: Object.values(members).find(({ effectType }) => effectType)?.effectType,
    async load({ name, game }) {
      if (!game) throw new KinoraError(`${name}: a group cannot be in a group. List it in the game's own assets.`);
      const link = game.world.service(GroupLink);
      link.reader ??= new GroupReader(game);
      return new AssetGroup(link.reader.declare(name, members), game.world, link.reader);
    },
  };
}
