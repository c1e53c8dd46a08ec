import { describe, expect, it } from 'vitest';
import { outboxOf } from '../../../core/world/outbox.ts';
import { stage, thrownBy } from '../../support/stage.ts';

describe('effects', () => {
  it('are taken once, in order, each with its tick', () => {
    const { world, steps } = stage();
    outboxOf(world).emit({ type: 'a' });
    steps(2);
    outboxOf(world).ask({ type: 'b' }, () => {});
    expect(world.takeEffects()).toEqual([
      { type: 'a', tick: 0 },
      { type: 'b', tick: 2, id: 1 },
    ]);
    expect(world.takeEffects()).toEqual([]);
  });

  it('that nobody takes do not pile up', () => {
    const { world } = stage();
    for (let n = 0; n < 50_000; n++) {
      if (n % 100 === 0) world.step();
      outboxOf(world).emit({ type: 'a', n });
    }
    const kept = world.takeEffects();
    expect(kept.length).toBeLessThanOrEqual(20_000);
    expect(kept.at(-10_000).n).toBe(40_000);
  });

  it('of one tick are all kept, however many', () => {
    const { world } = stage();
    for (let n = 0; n < 50_000; n++) outboxOf(world).emit({ type: 'a', n });
    expect(world.takeEffects()).toHaveLength(50_000);
  });
});

describe('an answer', () => {
  it('is heard once, as a copy, and only if it is awaited', () => {
    const { world } = stage();
    const heard = [];
    const ids = ['a', 'b'].map((type) => outboxOf(world).ask({ type }, (value) => heard.push(value)));
    outboxOf(world).forget(ids[1]);
    const value = { list: [1] };
    world.step([1, 1, 2, 3].map((id) => ({ type: 'answer', id, value })));
    expect(heard).toEqual([value]);
    expect(heard[0].list).not.toBe(value.list);
  });

  it('whose callback throws names the tick', () => {
    const { world } = stage();
    const id = outboxOf(world).ask({ type: 'a' }, () => JSON.parse('{'));
    expect(thrownBy(() => world.step([{ type: 'answer', id }])).message).toMatch(/^tick 1, the answer to effect 1: /);
  });
});
