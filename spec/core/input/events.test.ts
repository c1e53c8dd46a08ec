import { Scene } from 'kinora';
import { describe, expect, it } from 'vitest';
import { stage } from '../../support/stage.ts';

describe('listeners', () => {
  it.for([
    ['onKeyPressed', { type: 'keydown', key: 'a', code: 'KeyA' }, ['a', { code: 'KeyA' }]],
    ['onKeyRepeated', { type: 'keydown', key: 'a', repeat: true }, ['a', {}]],
    ['onKeyReleased', { type: 'keyup', key: 'a' }, ['a', {}]],
    ['onTextInput', { type: 'text', text: 'é' }, ['é', {}]],
    ['onMouseDown', { type: 'mousedown', x: 1, y: 2, button: 2 }, [{ x: 1, y: 2, button: 2 }]],
    ['onMouseUp', { type: 'mouseup', x: 1, y: 2 }, [{ button: 0 }]],
    ['onMouseMove', { type: 'mousemove', x: 3, y: 4 }, [{ x: 3, y: 4 }]],
    ['onMouseScroll', { type: 'wheel', x: 1, y: 2, deltaX: 0, deltaY: -9 }, [{ deltaY: -9 }]],
    ['onAcceleration', { type: 'acceleration', x: 0, y: -1, z: 0.5 }, [{ y: -1, z: 0.5 }]],
    ['onResize', { type: 'resize', width: 500, height: 320 }, [{ width: 500, height: 320 }, {}]],
    ['onBackground', { type: 'background' }, [{}]],
    ['onForeground', { type: 'foreground' }, [{}]],
  ])('hear %s by priority and from front to back, until one stops it', ([method, input, expected]) => {
    const { world, add } = stage();
    const calls = [];
    const listener = (name) => ({
      name,
      [method](...args) {
        calls.push([this.name, ...args]);
        if (name === 'late') args.at(-1).stopPropagation();
      },
    });
    world.events.addListener(listener('never'), 2);
    world.events.addListener(listener('late'), 1);
    world.events.addListener(listener('early'), -1);
    add().addListener(listener('back'));
    add({ visible: false }).addListener(listener('front'));
    world.step([input]);
    expect(calls).toMatchObject(['early', 'front', 'back', 'late'].map((name) => [name, ...expected]));
  });

  it('hear custom events at once, by name, from the game and from outside', () => {
    const { world, add } = stage();
    const heard = [];
    const node = add();
    node.addListener({ onCustom: { scored: (data, event) => heard.push([data, event.currentTarget === node]) } });
    world.events.dispatchCustomEvent('scored', 3);
    world.events.dispatchCustomEvent('hasOwnProperty');
    expect(heard).toEqual([[3, true]]);
    world.step([{ type: 'custom', name: 'scored', data: { by: 1 } }]);
    expect(heard[1]).toEqual([{ by: 1 }, true]);
  });

  it('hear nothing once removed, even in mid-event, and nothing of the event that added them', () => {
    const { world } = stage();
    const heard = [];
    const [removed, added] = ['removed', 'added'].map((name) => ({ onKeyPressed: (key) => heard.push(name + key) }));
    const swap = () => {
      world.events.removeListener(removed);
      world.events.addListener(added, 3);
    };
    world.events.addListener({ onKeyPressed: swap }, 1);
    world.events.addListener(removed, 2);
    world.step([...'12'].map((key) => ({ type: 'keydown', key })));
    expect(heard).toEqual(['added2']);
  });

  it('of a node hear only while it runs, and fixed ones outlive scenes', () => {
    const { world, add } = stage();
    const heard = [];
    const listener = { onKeyPressed: (key, { currentTarget }) => heard.push(key + (currentTarget ? 'node' : 'fixed')) };
    const node = add();
    node.addListener(listener);
    node.addListener(listener);
    world.events.addListener(listener);
    world.director.pushScene(new Scene());
    world.step([{ type: 'keydown', key: '1' }]);
    world.director.popScene();
    for (const key of '23') world.step([{ type: 'keydown', key }]);
    expect(heard).toEqual(['1node', '1fixed', '2fixed', '3node', '3fixed']);
  });

  it('are refused if they could never work', () => {
    const { world } = stage();
    expect(() => world.events.addListener({}, 0)).toThrow('below or above 0');
    expect(() => world.events.addListener(() => {})).toThrow('an object with methods');
    expect(() => world.events.addListener({ onTouchEnded() {} })).toThrow('give it an onTouchBegan');
  });
});

describe('the keyboard', () => {
  it('knows a key by meaning and by code, and lets it go though Shift changed its meaning', () => {
    const { world } = stage();
    const down = () => ['a', 'KeyA', 'b'].map((key) => world.events.isKeyDown(key));
    world.step([{ type: 'keydown', key: 'a', code: 'KeyA' }]);
    expect(down()).toEqual([true, true, false]);
    world.step([{ type: 'keyup', key: 'A', code: 'KeyA' }]);
    expect(down()).toEqual([false, false, false]);
  });
});

describe('a bad input event', () => {
  it.for([
    [{ type: 'tap' }, 'must be one of touchstart'],
    [{ type: 'constructor' }, 'must be one of touchstart'],
    [{ type: 'touchstart', id: 0, x: NaN, y: 0 }, 'touchstart: x must be a finite number, but is NaN'],
    [{ type: 'keydown' }, 'keydown: key must be a string'],
    [{ type: 'resize', width: 0, height: 1 }, 'resize: width must be more than 0'],
    [null, 'an input event must be an object'],
  ])('%o is refused before the step begins', ([event, message]) => {
    const { world } = stage();
    expect(() => world.step([{ type: 'keydown', key: 'a' }, event])).toThrow(message);
    expect([world.tick, world.events.isKeyDown('a')]).toEqual([0, false]);
  });
});
