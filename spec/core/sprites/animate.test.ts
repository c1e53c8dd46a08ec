import fc from 'fast-check';
import {
  Animation,
  animate,
  callFunc,
  delayTime,
  easeBackInOut,
  easeQuadraticIn,
  repeat,
  repeatForever,
  Sprite,
  SpriteFrame,
  sequence,
  Texture,
} from 'kinora';
import { describe, expect, it } from 'vitest';
import { stage } from '../../support/stage.ts';

const SHEET = Texture.fromPixels(8, 1, new Uint8Array(32));
const frameOf = (name, x, options) => new SpriteFrame(SHEET, { x, y: 0, width: 1, height: 1 }, { name, ...options });
const FRAMES = [...'abcdef'].map((name, x) => frameOf(name, x));
const ABC = FRAMES.slice(0, 3);
const TICK = 1 / 60;

function start(action, sprite = new Sprite(frameOf('-', 7))) {
  const { world, scene, steps } = stage();
  scene.addChild(sprite);
  sprite.runAction(action);
  return { world, sprite, steps };
}

/** The frame's name after each tick. */
function film(action, ticks) {
  const { world, sprite } = start(action);
  return Array.from({ length: ticks }, () => {
    world.step();
    return sprite.spriteFrame.name;
  }).join('');
}

describe('animate', () => {
  it('changes frames on the very tick, and stays on the last', () => {
    const action = animate(new Animation(ABC, 0.1));
    expect(film(action, 20)).toBe('aaaaabbbbbbccccccccc');
    const { sprite, steps } = start(action);
    steps(17);
    expect(sprite.hasRunningActions).toBe(true);
    steps(1);
    expect(sprite.hasRunningActions).toBe(false);
  });

  it('gives each frame its own delay, and skips one that has none', () => {
    expect(film(animate(new Animation(FRAMES.slice(0, 4), [0.05, 0, TICK, 0.1])), 6)).toBe('aacddd');
  });

  it('shows what whole numbers say it should, for any delays, loops and direction', () => {
    const milliseconds = fc.array(
      fc.integer({ min: 1, max: 30 }).map((tens) => 10 * tens),
      { minLength: 1, maxLength: 6 },
    );
    const law = (delays, loops, isReversed) => {
      const action = animate(
        new Animation(
          FRAMES.slice(0, delays.length),
          delays.map((ms) => ms / 1000),
          { loops },
        ),
      );
      const oneLoop = delays.flatMap((ms, i) => Array(ms).fill(FRAMES[i].name));
      const all = Array(loops)
        .fill(isReversed ? oneLoop.reverse() : oneLoop)
        .flat();
      const expected = Array.from({ length: 200 }, (_, i) => all[Math.floor(((i + 1) * 1000) / 60)] ?? all.at(-1));
      expect(film(isReversed ? action.reverse() : action, 200)).toBe(expected.join(''));
    };
    fc.assert(fc.property(milliseconds, fc.integer({ min: 1, max: 4 }), fc.boolean(), law));
  });

  it('does not drift in an hour of loops', () => {
    const { sprite, steps } = start(animate(new Animation(ABC, 0.1, { loops: Infinity })));
    steps(18 * 12_000 - 1);
    expect(sprite.spriteFrame.name).toBe('c');
    steps(1);
    expect(sprite.spriteFrame.name).toBe('a');
  });

  it('composes with sequence, repeat and speed', () => {
    const once = animate(new Animation(ABC, 2 * TICK));
    expect(film(sequence(delayTime(2 * TICK), once, once.reverse()), 15)).toBe('-aabbccccbbaaaa');
    expect(film(repeat(once, 2), 13)).toBe('abbccaabbcccc');
    expect(film(repeatForever(once.speed(2)), 7)).toBe('bcabcab');
    const ticks = [];
    start(
      repeat(
        sequence(
          once,
          callFunc((node) => ticks.push(node.world.tick)),
        ),
        3,
      ),
    ).steps(30);
    expect(ticks).toEqual([6, 12, 18]);
  });

  it('follows an easing, also backwards and past either end', () => {
    const action = animate(new Animation(FRAMES.slice(0, 4), 0.05));
    expect(film(action.easing(easeQuadraticIn()), 12)).toBe('aaaaabbbccdd');
    expect(film(action.easing(easeBackInOut()), 12)).toMatch(/^a+b*c+d+$/);
    expect(
      film(
        action.easing((progress) => 1 - progress),
        12,
      ),
    ).toBe('dddcccbbbaad');
    const two = sequence(animate(new Animation(ABC, 2 * TICK)), animate(new Animation(FRAMES.slice(3), 2 * TICK)));
    expect(
      film(
        two.easing((progress) => 1 - progress),
        12,
      ),
    ).toBe('ffeeddccbbaf');
  });

  it('restores the original frame at the very end, and not between loops', () => {
    const animation = new Animation(ABC, 2 * TICK, { loops: 2, restoreOriginalFrame: true });
    expect(film(animate(animation), 13)).toBe('abbccaabbcc--');
    expect(film(animate(animation).reverse(), 13)).toBe('cbbaaccbbaa--');
  });

  it('restores a plain sprite and its anchor when it is stopped, to the same hash', () => {
    const frames = [frameOf('a', 0, { anchor: { x: 0, y: 1 } }), FRAMES[1]];
    const played = start(
      animate(new Animation(frames, 0.1, { loops: Infinity, restoreOriginalFrame: true })),
      new Sprite(SHEET),
    );
    const idle = start(delayTime(9), new Sprite(SHEET));
    for (const { steps } of [played, idle]) steps(27);
    expect(played.sprite.anchor).toEqual({ x: 0, y: 1 });
    played.sprite.stopAllActions();
    expect(played.world.describe()).toEqual(idle.world.describe());
  });

  it('runs on two sprites at once, each in its own time', () => {
    const action = animate(new Animation(ABC, 0.1));
    const { world, sprite, steps } = start(action);
    const late = new Sprite();
    world.director.runningScene.addChild(late);
    steps(6);
    late.runAction(action);
    steps(6);
    expect([sprite.spriteFrame.name, late.spriteFrame.name]).toEqual(['c', 'b']);
  });

  it('refuses mistakes, and names them', () => {
    expect(() => new Animation([])).toThrow('a list of one or more');
    expect(() => new Animation(['walk1.png'])).toThrow('frames[0] must be a SpriteFrame');
    expect(() => new Animation(ABC, [0.1])).toThrow('a list of 3 of them');
    expect(() => new Animation(ABC, -1)).toThrow('delay must be 0 or more');
    expect(() => new Animation(ABC, 0.1, 2)).toThrow('options must be { loops, restoreOriginalFrame }');
    expect(() => new Animation(ABC, 0.1, { loop: true })).toThrow('but is "loop"');
    expect(() => new Animation(ABC, 0.1, { loops: 0 })).toThrow('loops must be 1 or more');
    expect(() => animate(ABC)).toThrow('must be an Animation');
    const { add, steps } = stage();
    add({ name: 'box' }).runAction(animate(new Animation(ABC)));
    expect(() => steps(1)).toThrow('scene/box: animate needs a Sprite');
  });
});
