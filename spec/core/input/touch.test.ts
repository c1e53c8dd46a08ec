import fc from 'fast-check';
import { Layer, Node, Scene } from 'kinora';
import { describe, expect, it } from 'vitest';
import { stage } from '../../support/stage.ts';

const PHASES = { start: 'Began', move: 'Moved', end: 'Ended', cancel: 'Cancelled' };

/** A stage whose buttons and listeners note all they hear. */
function rig() {
  const made = stage();
  const notes = [];
  const handlers = (name) =>
    Object.fromEntries(Object.keys(PHASES).map((phase) => [`ontouch${phase}`, () => notes.push(`${name}:${phase}`)]));
  const listenerOf = (prefix, name) =>
    Object.fromEntries(
      Object.entries(PHASES).map(([phase, word]) => [prefix + word, () => notes.push(`${name}:${phase}`) > 0]),
    );
  return {
    ...made,
    notes,
    heard: () => notes.splice(0).join(' '),
    button: (name, properties = {}, parent = made.scene) =>
      made.add(
        { name, touchEnabled: true, contentSize: { width: 20, height: 20 }, ...handlers(name), ...properties },
        parent,
      ),
    listener: (name, properties = {}) => ({ ...listenerOf('onTouch', name), ...properties }),
    onlooker: (name) => listenerOf('onTouches', name),
    handlers,
  };
}

describe('the target of a touch', () => {
  it('is the frontmost visible, touch-enabled node under it', () => {
    const { button, touch, heard } = rig();
    button('back');
    button('front');
    button('hidden', { visible: false });
    button('deaf', { touchEnabled: false });
    button('elsewhere', { x: 50 });
    button('flat', { scale: 0 });
    button('sizeless', { contentSize: { width: 0, height: 0 } });
    touch('start');
    expect(heard()).toBe('front:start');
  });

  it('is a parent before its children of negative z, and found through any transform', () => {
    const { button, touch, heard } = rig();
    const parent = button('parent', { x: 100, y: 100, rotation: 90, scale: 2 });
    parent.reorderChild(button('behind', {}, parent), -1);
    touch('start', 105, 105, 0);
    touch('start', 135, 65, 1);
    expect(heard()).toBe('parent:start');
  });

  it('is bounded by a parent with a size, but not by one without, nor by a layer', () => {
    const { scene, add, button, touch, heard } = rig();
    button('outside', { x: 30 }, add({ contentSize: { width: 10, height: 10 } }));
    button('free', { x: 60 }, add());
    button('scrolled', { x: 1090 }, add({ x: -1000 }, scene, new Layer()));
    button('shut', { x: 120 }, add({ userInteractionEnabled: false }));
    button('clipped', { x: 150 }, add({ clipToBounds: true }));
    for (const x of [35, 65, 95, 125, 155]) touch('start', x, 5, x);
    expect(heard()).toBe('free:start scrolled:start');
  });

  it('may be the scene, anywhere', () => {
    const { scene, handlers, touch, heard } = rig();
    Object.assign(scene, { touchEnabled: true, ...handlers('scene') });
    touch('start', 400, 300);
    expect(heard()).toBe('scene:start');
  });

  it('keeps the touch wherever it goes, and bubbles it through touch-enabled ancestors', () => {
    const { button, touch, heard } = rig();
    button('leaf', {}, button('deaf', { touchEnabled: false }, button('root')));
    touch('start');
    touch('move', 300, 300);
    touch('end', 300, 300);
    expect(heard()).toBe('leaf:start root:start leaf:move root:move leaf:end root:end');
  });

  it.for([
    ['start', 'leaf:move leaf:end'],
    ['move', 'leaf:start root:start leaf:end root:end'],
    ['end', 'leaf:start root:start leaf:move root:move root:cancel'],
  ])('can stop the %s from bubbling', ([phase, expected]) => {
    const { button, touch, heard } = rig();
    button('leaf', { [`ontouch${phase}`]: (event) => event.stopPropagation() }, button('root'));
    for (const type of ['start', 'move', 'end']) touch(type);
    expect(heard()).toBe(expected);
  });

  it('is told of all fingers, its own, and the one that changed', () => {
    const { button, touch } = rig();
    const events = [];
    const ids = (touches) => touches.map(({ id }) => id);
    const left = button('left', {
      x: 1,
      ontouchmove: (event) => events.push(event),
      ontouchend: (event) => events.push(event),
    });
    button('right', { x: 50 });
    touch('start', 5, 5, 1);
    touch('start', 55, 5, 2);
    touch('start', 6, 6, 3);
    touch('move', 8, 9, 1);
    touch('end', 10, 9, 1);
    expect(events.map((e) => [e.type, ids(e.touches), ids(e.targetTouches), ids(e.changedTouches)])).toEqual([
      ['touchmove', [1, 2, 3], [1, 3], [1]],
      ['touchend', [2, 3], [3], [1]],
    ]);
    const [last] = events[1].changedTouches;
    expect(last).toEqual({
      id: 1,
      x: 10,
      y: 9,
      start: { x: 5, y: 5 },
      previous: { x: 8, y: 9 },
      delta: { x: 2, y: 0 },
    });
    expect([events[1].target === left, left.locationOfTouch(last)]).toEqual([true, { x: 9, y: 9 }]);
  });

  it('may be a subclass with handler methods', () => {
    const { scene, button, touch } = rig();
    class Counter extends Node {
      taps = 0;
      ontouchend() {
        this.taps++;
      }
    }
    const counter = Object.assign(new Counter(), { touchEnabled: true, contentSize: button('model').contentSize });
    scene.addChild(counter);
    touch('start');
    touch('end');
    expect(counter.taps).toBe(1);
  });
});

describe('the order of a touch', () => {
  it('is low priorities, nodes from the front, high priorities, then all-at-once listeners', () => {
    const { world, add, listener, onlooker, touch, heard } = rig();
    world.events.addListener(onlooker('all'), -9);
    world.events.addListener(listener('late'), 1);
    world.events.addListener(listener('early'), -1);
    add().addListener(listener('back'));
    add().addListener(listener('front'));
    add({ visible: false }).addListener(listener('hidden'));
    touch('start');
    expect(heard()).toBe('early:start front:start back:start late:start all:start');
  });

  it('gives the target its place, where it swallows the touch', () => {
    const { world, add, button, listener, onlooker, touch, heard } = rig();
    world.events.addListener(onlooker('all'));
    add().addListener(listener('back'));
    button('target').addListener(listener('own'));
    add().addListener(listener('front'));
    touch('start');
    expect(heard()).toBe('front:start own:start target:start');
  });

  it('stops at a listener that claims and swallows, and passes one that declines', () => {
    const { add, button, listener, touch, heard } = rig();
    button('target');
    add().addListener(listener('greedy', { swallowTouches: true }));
    add().addListener(listener('shy', { swallowTouches: true, onTouchBegan: () => false }));
    touch('start');
    touch('end');
    expect(heard()).toBe('greedy:start greedy:end');
  });

  it('gives all-at-once listeners the fingers of one moment together', () => {
    const { world, button } = rig();
    const calls = [];
    const note = (touches) => calls.push(touches.map(({ id }) => id));
    world.events.addListener({ onTouchesBegan: note, onTouchesEnded: note });
    button('swallower');
    const fingers = (type) => [5, 100, 200].map((x, id) => ({ type, id, x, y: 5 }));
    world.step([...fingers('touchstart'), ...fingers('touchend')]);
    expect(calls).toEqual([
      [1, 2],
      [1, 2],
    ]);
  });

  it('lets two fingers on two buttons, released together, both click', () => {
    const { world, button, heard } = rig();
    button('a');
    button('b', { x: 50 });
    for (const type of ['touchstart', 'touchend']) world.step([5, 55].map((x, id) => ({ type, id, x, y: 5 })));
    expect(heard()).toBe('a:start b:start a:end b:end');
  });
});

describe('a cancel', () => {
  it('comes during the removing call, before onExit', () => {
    const { button, notes, touch, heard } = rig();
    const leaf = button('leaf', { onExit: () => notes.push('exit') }, button('root'));
    touch('start');
    heard();
    leaf.removeFromParent();
    expect(heard()).toBe('leaf:cancel root:cancel exit');
    touch('end');
    expect(heard()).toBe('');
  });

  it.for(['visible', 'userInteractionEnabled', 'touchEnabled'])(
    'comes when %s goes false, and the next tap works',
    (key) => {
      const { button, touch, heard } = rig();
      const node = button('button');
      touch('start');
      node[key] = false;
      node[key] = true;
      for (const type of ['end', 'start', 'end']) touch(type);
      expect(heard()).toBe('button:start button:cancel button:start button:end');
    },
  );

  it('comes to everyone at a scene change', () => {
    const { world, listener, onlooker, touch, heard } = rig();
    world.events.addListener(listener('one'));
    world.events.addListener(onlooker('all'));
    world.director.pushScene(new Scene());
    touch('start');
    touch('end');
    expect(heard()).toBe('one:start all:start one:cancel all:cancel');
  });

  it('comes when a finger starts again without having ended', () => {
    const { button, touch, heard } = rig();
    button('a');
    for (const type of ['start', 'start', 'cancel', 'end', 'move']) touch(type);
    expect(heard()).toBe('a:start a:cancel a:start a:cancel');
  });

  it('does not rob ancestors of the end when the target removes itself in its own', () => {
    const { button, touch, heard } = rig();
    button('leaf', { ontouchend: ({ target }) => target.removeFromParent() }, button('root'));
    touch('start');
    touch('end');
    expect(heard()).toBe('leaf:start root:start root:end');
  });

  it('or an end follows every start exactly once, whatever the callbacks do', () => {
    const input = fc.record({
      type: fc.constantFrom('touchstart', 'touchstart', 'touchmove', 'touchend', 'touchcancel'),
      id: fc.nat(2),
      x: fc.constantFrom(5, 25, 300),
      y: fc.constant(5),
    });
    const ticks = fc.array(fc.array(input, { maxLength: 4 }), { minLength: 5, maxLength: 20 });
    const script = fc.array(fc.tuple(fc.nat(24), fc.nat(5), fc.nat(5)), { minLength: 20, maxLength: 100 });
    const property = fc.property(ticks, script, (inputs, mischief) => {
      const { world, scene, add } = stage();
      const open = new Set();
      const todo = [...mischief];
      const nodes = [];
      const listeners = [];

      function misbehave(event) {
        const [kind, i, j] = todo.pop() ?? [];
        const [node, other] = [nodes[i], nodes[j]];
        const flag = ['visible', 'touchEnabled', 'userInteractionEnabled'][kind];
        if (flag) node[flag] = j > 1;
        if (kind === 3) node.removeFromParent();
        if (kind === 4 || kind === 5) (i > j ? other : scene).addChild(node);
        if (kind === 6) node.removeListener(listeners[i]);
        if (kind === 7) world.events[j > 2 ? 'addListener' : 'removeListener'](listeners[6 + (i % 2)]);
        if (kind === 8) event.stopPropagation?.();
        if (kind === 9) world.director[j > 2 ? 'runWithScene' : 'replaceScene'](i > 0 ? scene : new Scene());
      }
      function hear(who, phase, touches, event) {
        for (const key of touches.map(({ id }) => `${who}/${id}`)) {
          expect(open.has(key), `${phase} of ${key}`).toBe(phase !== 'start');
          if (phase === 'start') open.add(key);
          else if (phase !== 'move') open.delete(key);
        }
        misbehave(event);
        return true;
      }

      for (let i = 0; i < 8; i++) {
        const listener = { swallowTouches: i === 1 };
        listeners.push(listener);
        if (i < 6)
          nodes.push(add({ touchEnabled: true, contentSize: { width: 10 + 10 * (i % 3), height: 10 } }, nodes[i - 2]));
        for (const [phase, word] of Object.entries(PHASES)) {
          listener[`onTouch${word}`] = (touch, event) => hear(`one${i}`, phase, [touch], event);
          listener[`onTouches${word}`] = (touches, event) => hear(`all${i}`, phase, touches, event);
          if (i < 6) nodes[i][`ontouch${phase}`] = (event) => hear(`node${i}`, phase, event.changedTouches, event);
        }
        if (i < 6) nodes[i].addListener(listener);
        else world.events.addListener(listener, i === 6 ? -1 : 1);
      }

      for (const events of inputs) world.step(events);
      world.step([0, 1, 2].map((id) => ({ type: 'touchend', id, x: 0, y: 0 })));
      expect([...open]).toEqual([]);
    });
    fc.assert(property);
  });
});
