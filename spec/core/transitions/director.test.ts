import fc from 'fast-check';
import {
  Color,
  easeSineIn,
  Layer,
  moveBy,
  Node,
  Scene,
  transitionFade,
  transitionMoveInL,
  transitionSlideInL,
  World,
} from 'kinora';
import { describe, expect, it } from 'vitest';
import { outboxOf } from '../../../core/world/outbox.ts';
import { SIZE, stage, thrownBy } from '../../support/stage.ts';

/** Six ticks. */
const FADE = transitionFade(0.1);
const NOTICES = {
  onEnter: 'enter',
  onEnterTransitionDidFinish: 'arrived',
  onExitTransitionDidStart: 'leaving',
  onExit: 'exit',
};

function theatre(options = {}) {
  const world = new World({ size: SIZE, ...options });
  const log = [];
  const logged = (name, node = new Scene()) => {
    for (const [method, word] of Object.entries(NOTICES)) node[method] = () => log.push(`${name} ${word}`);
    return Object.assign(node, { name });
  };
  const [a, b, c] = ['a', 'b', 'c'].map((name) => logged(name));
  world.director.runWithScene(a);
  log.length = 0;
  const steps = (count) => {
    for (let i = 0; i < count; i++) world.step();
    return log.splice(0);
  };
  return { world, director: world.director, a, b, c, logged, steps };
}

describe('the order of a change', () => {
  it('has the new scene enter at the start of a transition, and the old one exit at its end', () => {
    const { director, a, b, logged, steps } = theatre();
    a.addChild(logged('x', new Node()));
    b.addChild(logged('y', new Node()));
    a.runAction(moveBy(9, { x: 9, y: 0 }));
    director.replaceScene(b, FADE);
    expect([steps(0), director.isTransitioning]).toEqual([['x enter', 'x arrived'], false]);
    expect(steps(1)).toEqual(['a leaving', 'x leaving', 'b enter', 'y enter']);
    expect(steps(5)).toEqual([]);
    expect([director.isTransitioning, director.scenes, a.hasRunningActions]).toEqual([true, [b], true]);
    expect(director.runningScene).toBe(b);
    expect(steps(1)).toEqual(['x exit', 'a exit', 'b arrived', 'y arrived']);
    expect([director.isTransitioning, a.isRunning, a.hasRunningActions]).toEqual([false, false, false]);
  });

  it.for([undefined, null, transitionFade(0), transitionFade(1e-10)])('is a plain one with %o', (transition) => {
    const { director, b, steps } = theatre();
    director.replaceScene(b, transition);
    expect(steps(1)).toEqual(['a leaving', 'a exit', 'b enter', 'b arrived']);
    expect(director.isTransitioning).toBe(false);
  });

  it('tells a node that comes or goes meanwhile only what applies to it', () => {
    const { director, a, b, logged, steps } = theatre();
    const [x, y] = [logged('x', new Node()), logged('y', new Node())];
    director.pushScene(b, FADE);
    steps(2);
    a.addChild(x);
    b.addChild(y);
    expect(steps(5)).toEqual(['x enter', 'y enter', 'x exit', 'a exit', 'b arrived', 'y arrived']);
    y.removeFromParent();
    expect(steps(0)).toEqual(['y leaving', 'y exit']);
  });

  it('keeps the work of a scene that is pushed over, and cleans up those that are popped', () => {
    const { director, a, b, c, steps } = theatre();
    for (const scene of [a, b, c]) scene.runAction(moveBy(9, { x: 540, y: 0 }));
    director.pushScene(b, FADE);
    steps(10);
    expect([a.x, b.x].map(Math.round)).toEqual([7, 9]);
    director.pushScene(c);
    steps(1);
    director.popToRootScene(FADE);
    expect(steps(7)).toEqual(['c leaving', 'a enter', 'c exit', 'a arrived']);
    expect([a, b, c].map((scene) => scene.hasRunningActions)).toEqual([true, false, false]);
  });

  it('leads out of the last scene, and into a first', () => {
    const { director, b, steps } = theatre();
    director.popScene(FADE);
    expect([steps(6), director.isEnded]).toEqual([['a leaving'], false]);
    expect([steps(1), director.isEnded]).toEqual([['a exit'], true]);
    director.pushScene(b, FADE);
    expect([steps(6), steps(1)]).toEqual([['b enter'], ['b arrived']]);
  });

  it('has no transition to the scene that runs already', () => {
    const { director, a, steps } = theatre();
    director.replaceScene(a, FADE);
    expect([steps(1), director.isTransitioning]).toEqual([[], false]);
  });

  it('lasts as long at another tick rate, and goes on through a pause that holds the scenes', () => {
    const { director, b, steps } = theatre({ tickRate: 20 });
    b.runAction(moveBy(1, { x: 20, y: 0 }));
    director.replaceScene(b, FADE);
    director.pause();
    steps(2);
    expect([steps(1), b.x]).toEqual([['a exit', 'b arrived'], 0]);
  });

  it('completes in the next tick if the old scene throws on its way out', () => {
    const { director, a, b, steps } = theatre();
    a.onExit = () => JSON.parse('{');
    director.replaceScene(b, FADE);
    expect(thrownBy(() => steps(7)).message).toMatch('tick 7, a:');
    expect(steps(1).at(-1)).toBe('b arrived');
  });

  it('fits both scenes to a new size', () => {
    const { world, director, a, b, steps } = theatre({ resolutionPolicy: 'FIXED_HEIGHT' });
    a.addChild(new Layer());
    director.replaceScene(b, FADE);
    steps(1);
    world.step([{ type: 'resize', width: 600, height: 320 }]);
    expect([a, a.children[0], b].map((node) => node.contentSize.width)).toEqual([600, 600, 600]);
  });
});

describe('a change in mid-transition', () => {
  it('waits for the end, and then runs with its own transition', () => {
    const { director, b, c, steps } = theatre();
    director.replaceScene(b, FADE);
    steps(2);
    director.pushScene(c, FADE);
    expect(steps(4)).toEqual([]);
    expect(steps(1)).toEqual(['a exit', 'b arrived', 'b leaving', 'c enter']);
    expect([steps(6), director.scenes]).toEqual([
      ['b exit', 'c arrived'],
      [b, c],
    ]);
  });

  it('may lead back to the old scene, which is then not cleaned up', () => {
    const { director, a, b, steps } = theatre();
    a.runAction(moveBy(9, { x: 9, y: 0 }));
    director.replaceScene(b, FADE);
    steps(2);
    director.replaceScene(a);
    expect(steps(5)).toEqual(['a exit', 'b arrived', 'b leaving', 'b exit', 'a enter', 'a arrived']);
    expect(a.hasRunningActions).toBe(true);
  });

  it('cuts the transition short if it is runWithScene', () => {
    const { director, b, c, steps } = theatre();
    director.replaceScene(b, FADE);
    steps(2);
    director.runWithScene(c);
    expect(steps(0)).toEqual(['a exit', 'b arrived', 'b leaving', 'b exit', 'c enter', 'c arrived']);
    expect(director.isTransitioning).toBe(false);
  });

  it('is never lost, whichever callback asks, and leaves every notice paired', () => {
    const change = fc.record({
      method: fc.constantFrom('replaceScene', 'pushScene', 'popScene', 'popToRootScene', 'runWithScene', 'end'),
      scene: fc.nat(3),
      ticks: fc.option(fc.nat(4)),
      from: fc.constantFrom('outside', 'update', ...Object.keys(NOTICES)),
      wait: fc.nat(3),
    });
    const law = (changes) => {
      const world = new World({ size: SIZE });
      const { director } = world;
      const waiting = [];
      let stack = [];
      const ask = ({ method, scene: index, ticks }) => {
        const [scene, transition] = [scenes[index], ticks === null ? null : transitionSlideInL(ticks / 60)];
        const takesScene = !method.startsWith('pop') && method !== 'end';
        const below = stack.slice(0, { pushScene: Infinity, popToRootScene: 1, end: 0 }[method] ?? -1);
        if (takesScene && below.includes(scene)) return;
        stack = takesScene ? [...below, scene] : below;
        director[method](...(takesScene ? [scene] : []), transition);
      };
      const askFrom = (place) => {
        const at = waiting.findIndex(({ from }) => from === place);
        if (at >= 0) ask(waiting.splice(at, 1)[0]);
      };
      const watched = (node) => {
        node.story = '';
        for (const [method, word] of Object.entries(NOTICES)) {
          node[method] = () => {
            node.story += `${word} `;
            askFrom(method);
          };
        }
        node.addComponent({ update: () => askFrom('update') });
        return node;
      };
      const scenes = [0, 1, 2, 3].map(() => watched(new Scene()).addChild(watched(new Node())));

      for (const next of changes) {
        waiting.push(next);
        askFrom('outside');
        for (let i = 0; i < next.wait; i++) world.step();
        world.draw();
      }
      waiting.length = 0;
      for (let i = 0; i < 10; i++) world.step();

      expect(director.scenes.map((scene) => scenes.indexOf(scene))).toEqual(
        stack.map((scene) => scenes.indexOf(scene)),
      );
      for (const scene of scenes) {
        const tail = scene === stack.at(-1) ? 'enter arrived ' : '';
        for (const { story } of [scene, ...scene.children]) {
          expect(story).toMatch(new RegExp(`^(enter arrived leaving exit )*${tail}$`));
        }
      }
    };
    fc.assert(fc.property(fc.array(change, { maxLength: 30, size: 'max' }), law));
  });
});

describe('input during a transition', () => {
  const AT = { x: 5, y: 5 };
  const METHODS = `onTouchBegan onTouchMoved onTouchEnded onTouchCancelled onTouchesBegan onKeyPressed onKeyRepeated
    onKeyReleased onTextInput onMouseDown onMouseUp onMouseMove onMouseScroll onAcceleration onResize onBackground
    onForeground`.split(/\s+/);

  function listening() {
    const setting = theatre();
    const heard = [];
    const ear = (name) => ({
      ...Object.fromEntries(METHODS.map((method) => [method, () => heard.push(`${name} ${method}`)])),
      onCustom: { ping: () => heard.push(`${name} ping`) },
    });
    setting.a.addChild(new Node(), 5).children[0].addListener(ear('a'));
    setting.b.addListener(ear('b'));
    setting.world.events.addListener(ear('fixed'));
    const send = (...events) => {
      setting.world.step(events);
      return heard.splice(0);
    };
    const begin = () => {
      setting.director.replaceScene(setting.b, FADE);
      return send();
    };
    const finish = () => Array.from({ length: 6 }, () => send()).flat();
    return { ...setting, send, begin, finish };
  }

  it('reaches nobody', () => {
    const { b, send, begin, finish } = listening();
    Object.assign(b, { touchEnabled: true, ontouchstart: () => expect.fail() });
    begin();
    const touches = ['touchstart', 'touchmove', 'touchend'].map((type) => ({ type, id: 0, ...AT }));
    const mouse = ['mousedown', 'mousemove', 'mouseup'].map((type) => ({ type, ...AT }));
    const keys = [{ type: 'keydown' }, { type: 'keydown', repeat: true }, { type: 'keyup' }];
    const others = [
      { type: 'text', text: 'k' },
      { type: 'wheel', ...AT, deltaX: 0, deltaY: 1 },
      { type: 'acceleration', ...AT, z: 0 },
    ];
    expect(send(...touches, ...mouse, ...keys.map((key) => ({ ...key, key: 'k' })), ...others)).toEqual([]);
    expect(finish()).toEqual([]);
    expect(send({ type: 'keydown', key: 'k' })).toEqual(['b onKeyPressed', 'fixed onKeyPressed']);
  });

  it('cancels touches at the start, and leaves no finger down', () => {
    const { b, send, begin, finish } = listening();
    send({ type: 'touchstart', id: 1, ...AT });
    expect(begin()).toEqual(['a onTouchCancelled', 'fixed onTouchCancelled']);
    expect(send({ type: 'touchend', id: 1, ...AT }, { type: 'touchstart', id: 2, ...AT })).toEqual([]);
    finish();
    expect(send({ type: 'touchend', id: 2, ...AT })).toEqual([]);
    let down = [];
    Object.assign(b, { touchEnabled: true, ontouchstart: ({ touches }) => (down = touches.map(({ id }) => id)) });
    send({ type: 'touchstart', id: 3, ...AT });
    expect(down).toEqual([3]);
  });

  it('keeps isKeyDown true to the keyboard, and afterwards tells fixed listeners what was released', () => {
    const { world, send, begin, finish } = listening();
    const key = (type, key) => ({ type: `key${type}`, key });
    send(key('down', 'released'), key('down', 'again'), { type: 'mousedown', ...AT });
    begin();
    const meanwhile = [key('up', 'released'), key('up', 'again'), key('down', 'again'), key('down', 'new')];
    expect(send(...meanwhile, { type: 'mouseup', ...AT })).toEqual([]);
    const down = () => ['released', 'again', 'new'].filter((name) => world.events.isKeyDown(name));
    expect(down()).toEqual(['again', 'new']);
    expect(finish()).toEqual(['fixed onKeyReleased', 'fixed onMouseUp']);
    expect(down()).toEqual(['again', 'new']);
  });

  it.for([
    [{ type: 'resize', ...SIZE }, 'onResize'],
    [{ type: 'background' }, 'onBackground'],
    [{ type: 'foreground' }, 'onForeground'],
    [{ type: 'custom', name: 'ping' }, 'ping'],
  ])('lets %j through, to the new scene first', ([event, method]) => {
    const { send, begin } = listening();
    begin();
    expect(send(event)).toEqual([`b ${method}`, `a ${method}`, `fixed ${method}`]);
  });

  it('lets answers through', () => {
    const { world, send, begin } = listening();
    const answers = [];
    const id = outboxOf(world).ask({ type: 'storage' }, (value) => answers.push(value));
    begin();
    send({ type: 'answer', id, value: 7 });
    expect(answers).toEqual([7]);
  });
});

describe('the state', () => {
  function during(transition, change = () => {}) {
    const { world, scene, steps } = stage();
    world.director.replaceScene(new Scene(), transition);
    steps(4);
    change(scene);
    return world;
  }

  it('has the transition and the outgoing scene, only while they last', () => {
    const world = during(FADE, (scene) => (scene.name = 'old'));
    expect(world.describe()).toMatchObject({
      transition: { name: 'transitionFade', variant: '#000000', duration: 0.1, elapsed: 0.05, progress: 0.5 },
      outgoingScene: { name: 'old' },
    });
    const plain = during(null);
    for (let i = 0; i < 3; i++) for (const each of [world, plain]) each.step();
    expect(Object.keys(world.describe()).sort()).toEqual(['isPaused', 'random', 'scenes', 'tick', 'watches']);
    expect(world.hash()).toBe(plain.hash());
  });

  it('hashes differently for each thing that differs', () => {
    const others = [transitionFade(0.2), transitionFade(0.1, Color.RED), transitionMoveInL(0.1), null];
    const worlds = [FADE, FADE.easing(easeSineIn()), ...others].map((transition) => during(transition));
    worlds.push(during(FADE, (scene) => (scene.x = 1)));
    expect(new Set(worlds.map((world) => world.hash())).size).toBe(worlds.length);
    expect(during(FADE).hash()).toBe(worlds[0].hash());
  });
});

it.for([
  [() => transitionFade(-1), 'transitionFade: duration must be 0 or more, but is -1'],
  [() => transitionSlideInL(Number.NaN), 'transitionSlideInL: duration must be a finite number'],
  [() => transitionFade(1, 'red'), 'transitionFade: color must be { r, g, b }'],
  [() => FADE.easing(easeSineIn), 'the maker of an easing'],
  [(director) => director.popScene(transitionFade), 'popScene: transition must be a transition, such as'],
  [(director) => director.pushScene(new Scene(), 0), 'pushScene: transition must be a transition, such as'],
])('refuses a mistake at the call, and changes nothing: %#', ([call, message]) => {
  const { director, steps } = theatre();
  expect(() => call(director)).toThrow(message);
  expect(steps(1)).toEqual([]);
});
