import { callFunc, GameError, moveBy, Scene, World } from 'kinora';
import { describe, expect, it } from 'vitest';
import { SIZE, stage, thrownBy } from '../../support/stage.ts';

describe('a step', () => {
  it('runs input, actions, updates, timers, then the scene change', () => {
    const { world, add, touch } = stage();
    const order = [];
    const say = (what) => () => void order.push(`${what}@${world.tick}`);
    const node = add({ onframeupdate: say('update') });
    world.director.replaceScene(Object.assign(new Scene(), { onEnter: say('scene') }));
    node.scheduleTimer(say('timer'), 0);
    node.scheduleUpdate();
    node.runAction(callFunc(say('action')));
    node.addListener({ onTouchBegan: say('input') });
    touch('start');
    expect(order).toEqual(['input@1', 'action@1', 'update@1', 'timer@1', 'scene@1']);
  });

  it('runs actions in the order started, whatever their nodes', () => {
    const { add, steps } = stage();
    const [a, b] = [add(), add()];
    const order = [];
    for (const [index, node] of [b, a, b].entries()) node.runAction(callFunc(() => order.push(index)));
    steps(1);
    expect(order).toEqual([0, 1, 2]);
  });

  it('counts time in whole ticks', () => {
    const { world, steps } = stage({ tickRate: 50 });
    steps(150);
    expect([world.tick, world.time]).toEqual([150, 3]);
  });

  it('cannot be nested', () => {
    const { world, add } = stage();
    add().runAction(callFunc(() => world.step()));
    expect(() => world.step()).toThrow('from inside a step');
  });

  it('works with no scene', () => {
    const world = new World({ size: SIZE });
    world.step([{ type: 'touchstart', id: 0, x: 0, y: 0 }]);
    expect([world.draw().commands.length, world.describe().scenes, world.director.isEnded]).toEqual([0, [], false]);
  });
});

describe('a callback that throws', () => {
  const cause = new Error('boom');
  const fail = () => {
    throw cause;
  };

  it.for(
    Object.entries({
      action: (node) => node.runAction(callFunc(fail)),
      timer: (node) => node.scheduleTimer(fail, 0),
      update: (node) => Object.assign(node, { onframeupdate: fail }).scheduleUpdate(),
      handler: (node) => Object.assign(node, { touchEnabled: true, contentSize: SIZE, ontouchstart: fail }),
      'touch listener': (node) => node.addListener({ onTouchBegan: fail }),
      'all-at-once listener': (node) => node.addListener({ onTouchesBegan: fail }),
      'key listener': (node) => node.addListener({ onKeyPressed: fail }),
      draw: (node) => Object.assign(node, { draw: fail }),
      onExit: (node, scene) => scene.scheduleTimer(() => Object.assign(node, { onExit: fail }).removeFromParent(), 0),
    }),
  )('in a %s names the tick and the path, and keeps the cause', ([, plant]) => {
    const { world, scene, add, steps } = stage();
    const branch = add({ tag: 7 }, add({ name: 'hud' }));
    add({}, branch);
    steps(2);
    plant(add({}, branch), scene);
    const error = thrownBy(() => {
      world.step([
        { type: 'touchstart', id: 0, x: 5, y: 5 },
        { type: 'keydown', key: 'a' },
      ]);
      world.draw();
    });
    expect(error).toBeInstanceOf(GameError);
    expect(error).toMatchObject({ message: 'tick 3, scene/hud/#7/[1]: boom', tick: 3, path: 'scene/hud/#7/[1]' });
    expect(error.cause).toBe(cause);
  });

  it('names the node even if it had removed itself', () => {
    const { add, steps } = stage();
    add({ name: 'bomb' }).runAction(callFunc((node) => fail(node.removeFromParent())));
    expect(() => steps(1)).toThrow('tick 1, bomb: boom');
  });
});

describe('the director', () => {
  function rig() {
    const world = new World({ size: SIZE });
    const said = [];
    const scenes = [...'abc'].map((name) =>
      Object.assign(new Scene(), { name, onEnter: () => said.push(`+${name}`), onExit: () => said.push(`-${name}`) }),
    );
    for (const scene of scenes) scene.runAction(moveBy(100, { x: 6000, y: 0 }));
    world.director.runWithScene(scenes[0]);
    const stepAndHear = () => {
      world.step();
      return said.splice(0).join(' ');
    };
    return { world, director: world.director, scenes, said, stepAndHear };
  }

  it('runs a scene at once, and replaces it at the end of the tick', () => {
    const {
      director,
      scenes: [a, b],
      said,
      stepAndHear,
    } = rig();
    director.replaceScene(b);
    expect([said.splice(0), director.runningScene.name]).toEqual([['+a'], 'a']);
    expect([stepAndHear(), director.runningScene.name, a.hasRunningActions]).toEqual(['-a +b', 'b', false]);
  });

  it('pushes, pops, and pops to the root, cleaning up only what leaves the stack', () => {
    const {
      director,
      scenes: [a, b, c],
      stepAndHear,
    } = rig();
    director.pushScene(b);
    expect(stepAndHear()).toBe('+a -a +b');
    director.pushScene(c);
    expect(stepAndHear()).toBe('-b +c');
    director.popScene();
    expect([stepAndHear(), b.hasRunningActions, c.hasRunningActions]).toEqual(['-c +b', true, false]);
    director.pushScene(c);
    stepAndHear();
    director.popToRootScene();
    expect([stepAndHear(), a.hasRunningActions, b.hasRunningActions]).toEqual(['-c +a', true, false]);
  });

  it('adds up the changes of one tick, and enters only the last', () => {
    const {
      director,
      scenes: [, b, c],
      stepAndHear,
    } = rig();
    director.pushScene(b);
    director.pushScene(c);
    expect([stepAndHear(), director.scenes.map(({ name }) => name)]).toEqual(['+a -a +c', [...'abc']]);
  });

  it('takes a change asked for by onEnter in the next tick', () => {
    const {
      director,
      scenes: [, b, c],
      stepAndHear,
    } = rig();
    b.onEnter = () => director.replaceScene(c);
    director.replaceScene(b);
    expect([stepAndHear(), stepAndHear()]).toEqual(['+a -a', '-b +c']);
  });

  it.for(['end', 'popScene'])('ends on %s', (method) => {
    const {
      director,
      scenes: [a],
      stepAndHear,
    } = rig();
    director[method]();
    expect([stepAndHear(), director.runningScene, director.isEnded, a.hasRunningActions]).toEqual([
      '+a -a',
      null,
      true,
      false,
    ]);
  });

  it('pauses time for nodes, while ticks and input go on', () => {
    const {
      world,
      director,
      scenes: [a],
    } = rig();
    a.addListener({ onKeyPressed: () => director.resume() });
    director.pause();
    world.step();
    expect([world.tick, director.isPaused, a.x]).toEqual([1, true, 0]);
    world.step([{ type: 'keydown', key: 'p' }]);
    expect(a.x).toBeCloseTo(1, 9);
  });

  it('refuses a scene that cannot run', () => {
    const {
      director,
      scenes: [a, b],
    } = rig();
    expect(() => director.pushScene(a)).toThrow('on the stack already');
    expect(() => director.replaceScene({})).toThrow('replaceScene: scene must be a Scene');
    expect(() => stage().world.director.replaceScene(a)).toThrow('running in another world');
    a.addChild(b);
    expect(() => director.pushScene(b)).toThrow('a/b has a parent');
  });
});

describe('the view', () => {
  it('follows resize events, and layers follow it', () => {
    const { world, scene } = stage({ resolutionPolicy: 'FIXED_HEIGHT' });
    const wide = { width: 600, height: 320 };
    world.step([{ type: 'resize', ...wide }]);
    expect([world.visibleSize, scene.contentSize, world.draw().view]).toEqual([wide, wide, { x: 0, y: 0, ...wide }]);
  });

  it('is the middle of the design under NO_BORDER', () => {
    const { world, scene } = stage({ resolutionPolicy: 'NO_BORDER', visibleSize: { width: 480, height: 200 } });
    expect([world.visibleOrigin, scene.contentSize]).toEqual([{ x: 0, y: 60 }, SIZE]);
  });
});

it.for([
  [{ size: undefined }, 'size must be { width, height }'],
  [{ size: { width: 0, height: 1 } }, 'size.width must be more than 0'],
  [{ tickRate: 0 }, 'tickRate'],
  [{ seed: 1.5 }, 'seed'],
  [{ background: '#fff' }, 'background must be { r, g, b }'],
  [{ resolutionPolicy: 'fit' }, 'one of SHOW_ALL'],
])('a world refuses %o', ([options, message]) => expect(() => stage(options)).toThrow(message));
