import fc from 'fast-check';
import * as kinora from 'kinora';
import { describe, expect, it } from 'vitest';
import { SETTING_NAMES } from '../../../core/particles/settings.ts';
import { STATE } from '../../../core/scene/node-state.ts';
import { drawnParticles } from '../../support/particles.ts';
import { stage, textureOf } from '../../support/stage.ts';

const { ClippingNode, Color, moveBy, Node, ParticleFire, ParticleSnow, ParticleSystem, particleEffect, RenderTexture } =
  kinora;

function rig(config = {}, options = {}) {
  const staged = stage(options);
  const parent = staged.add();
  const system = staged.add({}, parent, new ParticleSystem({ position: { x: 200, y: 100 } }, config));
  return { ...staged, parent, system, drawn: (drawOptions) => drawnParticles(staged.world, drawOptions) };
}

/** One particle, born in the first tick. */
const ONE = { totalParticles: 1, emissionRate: 1000, duration: 0, life: 2 };
const SPRAY = { emissionRate: 30, life: 5, speed: 40, angleVar: 180, gravity: { x: 5, y: -9 }, endSpin: 90 };

function after(ticks, config, options) {
  const { steps, drawn } = rig({ ...ONE, ...config }, options);
  steps(ticks);
  return drawn()[0];
}

describe('a particle', () => {
  it.for([30, 60, 144])('flies at its speed and angle from the source position, at %i ticks a second', (tickRate) => {
    const config = { speed: 50, angle: 180, sourcePosition: { x: 3, y: 4 } };
    expect(after(tickRate, config, { tickRate })).toMatchObject({ x: 153, y: 104 });
  });

  it('gains speed before it moves, as in Cocos2d', () => {
    expect(after(60, { gravity: { x: 0, y: 120 } })).toMatchObject({ x: 200, y: 161 });
  });

  it('is pushed away from the origin, and anticlockwise about it', () => {
    const sourcePosition = { x: 10, y: 0 };
    expect(after(1, { sourcePosition, radialAccel: 3600 })).toMatchObject({ x: 211, y: 100 });
    expect(after(1, { sourcePosition, tangentialAccel: 3600 })).toMatchObject({ x: 210, y: 101 });
    expect(after(9, { radialAccel: 3600 })).toMatchObject({ x: 200, y: 100 });
  });

  it('orbits in radius mode, from the far side of its angle', () => {
    const orbit = { emitterMode: 'radius', angle: 0, startRadius: 80, rotatePerSecond: 90 };
    expect(after(60, { ...orbit, endRadius: 20 })).toMatchObject({ x: 200, y: 50 });
    expect(after(60, { ...orbit, endRadius: ParticleSystem.START_RADIUS_EQUAL_TO_END_RADIUS })).toMatchObject({
      y: 20,
    });
  });

  it('changes size, spin and colour evenly', () => {
    const config = {
      startSize: 10,
      endSize: 50,
      endSpin: 120,
      startColor: Color.RED,
      endColor: { ...Color.BLUE, a: 55 },
    };
    expect(after(30, config)).toMatchObject({ size: 20, spin: 30, color: [191, 0, 64, 205] });
  });

  it('can face the way it is thrown', () => {
    expect(after(5, { rotationIsDir: true, angle: 30, speed: 1 }).spin).toBeCloseTo(-30, 1);
  });

  it('dies on the tick at which its life ends', () => {
    expect([after(17, { life: 0.1 + 0.2 }), after(18, { life: 0.1 + 0.2 })]).toEqual([expect.anything(), undefined]);
  });

  it('takes values from all of the range that a variance gives', () => {
    const { steps, drawn } = rig({ ...ONE, totalParticles: 500, emissionRate: 1e6, posVar: { x: -30, y: 0 } });
    steps(1);
    const xs = drawn().map(({ x }) => x);
    expect([Math.floor(Math.min(...xs)), Math.ceil(Math.max(...xs))]).toEqual([170, 230]);
  });

  it('is tinted and faded by the nodes above it', () => {
    const { steps, drawn, parent } = rig(ONE);
    Object.assign(parent, { color: Color.YELLOW, opacity: 100 });
    steps(1);
    expect(drawn()[0].color).toEqual([255, 255, 0, 100]);
  });
});

describe('positions', () => {
  const CHANGES = [{ x: 60 }, { rotation: 70 }, { scale: 3 }, { scaleX: -1 }, { scale: 0 }, { skewX: 20 }];

  /** Whether the particles, half a second after a change in mid-flight, are where they would have been without it. */
  function keepsPaths(config, who, change) {
    const [changed, untouched] = [change, {}].map((properties) => {
      const rigged = rig({ ...SPRAY, duration: 0.5, ...config });
      rigged.steps(30);
      rigged.drawn();
      Object.assign(rigged[who], properties);
      rigged.steps(30);
      return rigged.drawn();
    });
    expect(untouched).toHaveLength(15);
    return JSON.stringify(changed) === JSON.stringify(untouched);
  }

  it.for(CHANGES)('free particles keep their paths when the system or its parent takes %o', (change) => {
    expect(keepsPaths({}, 'system', change)).toBe(true);
    expect(keepsPaths({}, 'parent', change)).toBe(true);
    expect(keepsPaths({ emitterMode: 'radius', startRadius: 50, rotatePerSecond: 99 }, 'system', change)).toBe(true);
  });

  it.for(CHANGES)('relative ones follow only the parent, and grouped ones the system, when it takes %o', (change) => {
    expect(keepsPaths({ positionType: 'relative' }, 'system', change)).toBe(true);
    expect(keepsPaths({ positionType: 'relative' }, 'parent', change)).toBe(false);
    expect(keepsPaths({ positionType: 'grouped' }, 'system', change)).toBe(false);
  });

  it.for(['free', 'relative', 'grouped'])('%s ones are born with the turn and scale of the system', (positionType) => {
    const { steps, drawn, system, parent } = rig({ ...ONE, positionType, speed: 10, startSize: 4 });
    system.rotation = 90;
    Object.assign(parent, { scale: 2, x: -100 });
    steps(60);
    expect(drawn()).toMatchObject([{ x: 320, y: 200, size: 8, spin: 90 }]);
  });

  it.for(['free', 'relative', 'grouped'])('%s ones ignore the ancestors in a render texture', (positionType) => {
    const { add, scene, steps, drawn, system, parent } = rig({ ...ONE, positionType, speed: 10, startSize: 4 });
    Object.assign(parent, { x: 50, y: 300, rotation: 90, scale: 0.5 });
    steps(60);
    add({}, scene, new RenderTexture(300, 200).drawNode(system));
    parent.visible = false;
    expect(drawn().at(-1)).toMatchObject({ x: 200, y: 110, size: 4, spin: 0 });
  });

  it('free ones go with a stencil that is borrowed, and stay put under one that moves, also between ticks', () => {
    const { add, scene, steps, drawn, system } = rig(ONE);
    add({ x: 30 }, scene, new ClippingNode(system));
    const mover = add({}, scene, new ClippingNode(new ParticleSystem(ONE, { position: { x: 40, y: 40 } })));
    steps(1);
    mover.runAction(moveBy(1, { x: 600, y: 0 }));
    steps(3);
    for (const alpha of [0.5, 1]) expect(drawn({ alpha }).map(({ x }) => x)).toEqual([200, 230, 40]);
  });

  it('a particle is born where an action has just put the system', () => {
    const { steps, drawn, system } = rig(ONE);
    system.runAction(moveBy(1, { x: 600, y: 0 }));
    steps(3);
    expect([drawn()[0].x, drawn({ alpha: 0.5 })[0].x]).toEqual([210, 210]);
  });
});

describe('a system', () => {
  it('emits exactly its rate times its duration', () =>
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 900 }), fc.integer({ min: 1, max: 12 }), (emissionRate, tenths) => {
        const { steps, system } = rig({ totalParticles: 2000, life: 9, emissionRate, duration: tenths / 10 });
        steps(tenths * 6 - 1);
        expect(system.isActive).toBe(true);
        steps(1);
        expect([system.isActive, system.particleCount]).toEqual([false, Math.floor((emissionRate * tenths) / 10)]);
      }),
    ));

  it('holds no more than totalParticles, and saves none up while it is full', () => {
    const { steps, system } = rig({ totalParticles: 5, life: 9, emissionRate: 60 });
    steps(100);
    expect([system.particleCount, system.isFull]).toEqual([5, true]);
    system.totalParticles = 500;
    steps(2);
    expect([system.particleCount, system.isFull]).toEqual([7, false]);
  });

  it('with no life but its variance fills at once', () => {
    const { steps, system } = rig({ totalParticles: 1000, life: 0, lifeVar: 9 });
    steps(1);
    expect(Math.abs(system.particleCount - 500)).toBeLessThan(60);
  });

  it('draws the older behind the younger, whichever have died', () => {
    const { steps, drawn } = rig({ emissionRate: 60, life: 0.5, lifeVar: 0.5, speed: 60 });
    for (let i = 0; i < 90; i++) {
      steps(1);
      const heights = drawn().map(({ y }) => y);
      expect(heights).toEqual([...new Set(heights)].sort((a, b) => b - a));
    }
  });

  it('lets particles run their course when stopped, and starts afresh when reset', () => {
    const { steps, drawn, system } = rig({ emissionRate: 60, duration: 0.5 });
    steps(10);
    system.stopSystem();
    steps(10);
    expect([system.isActive, drawn().length]).toEqual([false, 10]);
    system.resetSystem();
    expect([system.isActive, drawn().length]).toEqual([true, 0]);
    steps(40);
    expect(system.particleCount).toBe(30);
  });

  it('removes itself only once it has stopped and is empty, and can be used again', () => {
    const { steps, system, parent } = rig({ autoRemoveOnFinish: true, emissionRate: 2, life: 0.1, duration: 1 });
    for (let use = 0; use < 2; use++) {
      steps(64);
      expect(system.parent).toBe(parent);
      steps(1);
      expect(system.parent).toBeNull();
      parent.addChild(system);
      system.resetSystem();
    }
  });

  it('goes on through cleanup, and waits while paused or out of the scene', () => {
    const { steps, system, parent } = rig({ emissionRate: 60 });
    system.cleanup();
    steps(3);
    system.pause();
    steps(3);
    system.resume();
    system.removeFromParent();
    steps(3);
    parent.addChild(system);
    steps(1);
    expect(system.particleCount).toBe(4);
  });

  it('keeps its storage once it is full', () => {
    const { steps, system } = rig({ totalParticles: 50, emissionRate: 999, lifeVar: 0.5 });
    steps(10);
    const { data } = system[STATE].content.pool;
    steps(200);
    expect(system[STATE].content.pool.data).toBe(data);
  });

  it('shows a part of a texture', () => {
    const texture = textureOf(Array(4).fill(Array(4).fill([9, 9, 9, 255])), { scale: 2 });
    const { steps, world } = rig({ ...ONE, texture, textureRect: { x: 1, y: 0, width: 1, height: 2 } });
    steps(1);
    expect([...world.draw().quads.subarray(6)]).toEqual([2, 0, 2, 4]);
  });

  it.for([
    [{ life: -1 }, 'life must be 0 or more'],
    [{ speed: NaN }, 'speed must be a finite number'],
    [{ duration: -2 }, 'or -1 for ever'],
    [{ totalParticles: 1e9 }, 'totalParticles must be 500000 at most'],
    [{ gravity: { x: 1 } }, 'gravity.y'],
    [{ emitterMode: 1 }, 'one of gravity, radius'],
    [{ texture: 'dot.png' }, 'texture must be a Texture'],
  ])('refuses %o, in a config or as a property', ([config, message]) => {
    expect(() => new ParticleSystem(config)).toThrow(message);
    expect(() => Object.assign(new ParticleSystem(), config)).toThrow(message);
  });

  it('refuses a misspelt key, and what is not a config', () => {
    expect(() => new ParticleSystem({ lifetime: 1 })).toThrow('but is "lifetime"');
    for (const wrong of ['fire.plist', particleEffect('fire.plist'), null, textureOf([[[0, 0, 0, 0]]])]) {
      expect(() => new ParticleSystem(wrong)).toThrow('a particle config');
    }
  });
});

describe('drawing between ticks', () => {
  it('goes from the last tick to this one', () => {
    const { steps, drawn } = rig({ ...ONE, speed: 600, endSize: 136, endSpin: 240, endColor: Color.BLACK });
    steps(9);
    const before = drawn();
    steps(1);
    expect(drawn({ alpha: 0 })).toEqual(before);
    expect(drawn({ alpha: 0.5 })).toMatchObject([{ y: 195, size: 25.5, spin: 19 }]);
    expect(drawn()).toMatchObject([{ y: 200 }]);
  });

  it('holds a paused system still', () => {
    const { steps, drawn, system } = rig(SPRAY);
    steps(20);
    const before = drawn();
    drawn({ alpha: 0.2 });
    system.pause();
    steps(1);
    expect(drawn({ alpha: 0.3 })).toEqual(before);
  });
});

describe('determinism', () => {
  function run(seed, eachTick = () => {}) {
    const rigged = rig(SPRAY, { seed });
    for (let i = 0; i < 40; i++) {
      rigged.steps(1);
      eachTick(rigged);
    }
    return [rigged.world.hash(), rigged.drawn()];
  }

  it('follows the seed, and not what was drawn', () => {
    expect(run(1, ({ drawn }) => drawn({ alpha: 0.3 }))).toEqual(run(1));
    expect(run(2)[1]).not.toEqual(run(1)[1]);
  });

  it('takes one number from the world, however many particles there are', () => {
    const states = [1, 500].map((emissionRate) => {
      const { world, steps } = rig({ ...SPRAY, emissionRate });
      steps(9);
      return world.random.state;
    });
    expect(states[0]).toEqual(states[1]);
  });

  it.for([{ x: 201 }, { gravity: { x: 0, y: 0 } }])('hashes the paths that a passing change to %o left', (change) => {
    const briefly = ({ world, system }) => {
      if (world.tick === 10) Object.assign(system, change);
      if (world.tick === 15) Object.assign(system, { x: 200, gravity: SPRAY.gravity });
    };
    expect(run(1, briefly)[0]).not.toBe(run(1)[0]);
  });

  it.for(SETTING_NAMES)('hashes %s', (name) => {
    const { world, system } = rig();
    const before = world.hash();
    const others = { emitterMode: 'radius', positionType: 'grouped', blendMode: 'add', filter: 'nearest' };
    const byType = { number: 7, boolean: true, object: { x: 1, y: 0, r: 1, g: 2, b: 3 } };
    system[name] = others[name] ?? byType[typeof system[name]];
    expect(world.hash()).not.toBe(before);
  });
});

describe('presets', () => {
  const NAMES = 'Fire Fireworks Sun Galaxy Flower Meteor Spiral Explosion Smoke Snow Rain'.split(' ');

  it.for(NAMES)('Particle%s shows in a scene with no asset and no position', (name) => {
    const { world, scene, steps } = stage();
    const system = new kinora[`Particle${name}`]();
    scene.addChild(system);
    steps(90);
    expect(system).toBeInstanceOf(ParticleSystem);
    expect(drawnParticles(world).filter(({ x, y }) => x > 0 && x < 480 && y > 0 && y < 320).length).toBeGreaterThan(10);
  });

  it('take their place from the parent, unless the game gives one', () => {
    const { add, scene } = stage({ size: { width: 800, height: 600 } });
    const origin = { x: 0, y: 0 };
    expect(add({}, scene, new ParticleSnow())).toMatchObject({ x: 400, y: 600, posVar: { x: 400, y: 0 } });
    expect(add({ position: origin, posVar: origin }, scene, new ParticleSnow())).toMatchObject({
      x: 0,
      posVar: origin,
    });
    expect(add({}, scene, new ParticleFire({ position: origin })).position).toEqual(origin);
    expect(add({}, add({}, scene, new Node()), new ParticleFire()).position).toEqual(origin);
  });

  it('take changes, and emit to suit them', () => {
    expect(new ParticleFire({ totalParticles: 30 })).toMatchObject({ totalParticles: 30, emissionRate: 10, life: 3 });
  });
});
