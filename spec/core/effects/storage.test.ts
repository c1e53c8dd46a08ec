import fc from 'fast-check';
import { defineGame, Node, parseLog, startGame, startRecording, startReplay, storageOf } from 'kinora';
import { describe, expect, it } from 'vitest';
import { Secret } from '../../../core/effects/secret.ts';
import { SIZE, stage } from '../../support/stage.ts';

const counter = defineGame({
  name: 'counter',
  size: SIZE,
  start(world) {
    const storage = storageOf(world);
    storage.set('runs', storage.get('runs', 0) + 1);
    world.watch('stored', () => storage.keys().map((key) => [key, storage.get(key)]));
  },
});

describe('storage', () => {
  it('reads its own writes at once, and emits each', () => {
    const { world } = stage();
    const storage = storageOf(world);
    storage.set('b', null);
    storage.set('a', { list: [1], gone: undefined });
    expect([storage.keys(), storage.get('b', 5), storage.get('c', 5)]).toEqual([['a', 'b'], null, 5]);
    storage.remove('b');
    expect(storage.keys()).toEqual(['a']);
    storage.clear();
    expect(storage.get('a')).toBeUndefined();
    expect(world.takeEffects().map(({ type, tick, ...rest }) => rest)).toStrictEqual([
      { action: 'set', key: 'b', value: null },
      { action: 'set', key: 'a', value: { list: [1] } },
      { action: 'remove', key: 'b' },
      { action: 'clear' },
    ]);
  });

  it('gives back any JSON value under any key', () => {
    const key = fc.oneof(fc.string(), fc.constantFrom('__proto__', 'constructor', 'toJSON'));
    fc.assert(
      fc.property(key, fc.jsonValue(), (name, value) => {
        const storage = storageOf(stage().world);
        expect(storage.get(name)).toBeUndefined();
        storage.set(name, value);
        expect(JSON.stringify(storage.get(name))).toBe(JSON.stringify(value));
      }),
    );
  });

  it('shares no object with the game, the host or another world', async () => {
    const stored = { bag: [1] };
    const [one, two] = await Promise.all([0, 1].map(async () => storageOf(await startGame(counter, { stored }))));
    stored.bag.push(2);
    one.get('bag').push(3);
    two.clear();
    expect([one.get('bag'), stored]).toEqual([[1], { bag: [1, 2] }]);
  });

  const loop = {};
  loop.self = loop;
  it.for([
    [undefined, 'value must be a value that JSON can hold, but is undefined'],
    [{ a: [Number.NaN] }, 'value.a[0] must be a value that JSON can hold, but is NaN'],
    [{ a: new Map() }, 'value.a must be a plain object'],
    [new Node(), 'value must be a plain object'],
    [loop, 'value.self contains itself'],
    [[new Secret(1)], 'value holds a Secret'],
  ])('refuses what would not come back the same, and keeps the old value (%#)', ([value, message]) => {
    const storage = storageOf(stage().world);
    storage.set('k', 1);
    expect(() => storage.set('k', value)).toThrow(`storage.set("k"): ${message}`);
    expect(storage.get('k')).toBe(1);
  });
});

describe('stored data', () => {
  it("goes in the log's header, from which a replay takes it", async () => {
    const stored = JSON.parse('{"runs":4,"__proto__":{"a":1}}');
    const log = parseLog((await startRecording(counter, { stored })).end());
    expect(JSON.stringify(log.header.stored)).toBe(JSON.stringify(stored));
    const replayer = await startReplay(counter, log, { stored: { runs: 99 } });
    expect([replayer.divergence, storageOf(replayer.world).get('runs')]).toEqual([null, 5]);
  });

  it('is left out of the header if there is none', async () => {
    expect((await startRecording(counter)).end()).not.toContain('stored');
  });

  it('must be an object', async () => {
    await expect(startGame(counter, { stored: [1] })).rejects.toThrow('stored must be an object of values by key');
    expect(() => parseLog('{"format":"kinora-replay","version":1,"game":"a","stored":3}')).toThrow(
      'log:1: stored must be an object of values by key, but is 3',
    );
  });
});
