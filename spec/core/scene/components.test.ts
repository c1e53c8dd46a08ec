import { Component, Node, Scene } from 'kinora';
import { describe, expect, it } from 'vitest';
import { stage, thrownBy } from '../../support/stage.ts';

const HOOKS = ['onAdd', 'onEnter', 'update', 'onExit', 'onRemove'];

/** A component that notes its calls, and then does what `also` has for them. */
function noting(calls, name = 'c', also = {}) {
  const hooks = HOOKS.map((hook) => [
    hook,
    () => {
      calls.push(`${name} ${hook}`);
      also[hook]?.();
    },
  ]);
  return { name, ...Object.fromEntries(hooks) };
}

describe('a component', () => {
  it('enters after its node and before the children, and exits the other way round', () => {
    const { scene, steps } = stage();
    const calls = [];
    const noted = (name) =>
      Object.assign(new Node(), { onEnter: () => calls.push(`${name} in`), onExit: () => calls.push(`${name} out`) });
    const node = noted('node').addChild(noted('child'));
    node.addComponent(noting(calls));
    scene.addChild(node);
    steps(1);
    node.removeFromParent();
    steps(1);
    expect(calls).toEqual([
      'c onAdd',
      'node in',
      'c onEnter',
      'child in',
      'c update',
      'child out',
      'c onExit',
      'node out',
    ]);
  });

  it('enters and exits at once on a running node, and knows its owner meanwhile', () => {
    const node = stage().add();
    const owners = [];
    class Probe extends Component {}
    for (const hook of HOOKS) {
      Probe.prototype[hook] = function () {
        owners.push([hook, this.owner === node]);
      };
    }
    const probe = node.addComponent(new Probe());
    node.removeComponent(probe);
    expect(owners).toEqual(['onAdd', 'onEnter', 'onExit', 'onRemove'].map((hook) => [hook, true]));
    expect(probe.owner).toBeNull();
  });

  it('is updated from the next tick, but not while disabled or its node is paused', () => {
    const { world, add, steps } = stage();
    const node = add();
    const seen = [];
    const component = { update: (deltaTime) => seen.push([world.tick, deltaTime]) };
    node.scheduleTimer(() => node.addComponent(component), 0, 1);
    steps(2);
    component.enabled = false;
    steps(1);
    component.enabled = true;
    node.pause();
    steps(1);
    node.resume();
    steps(1);
    expect(seen).toEqual([2, 5].map((tick) => [tick, 1 / 60]));
  });

  it('stays through cleanup, and through a scene that was pushed', () => {
    const { world, scene, add, steps } = stage();
    const node = add();
    const calls = [];
    node.addComponent(noting(calls));
    node.removeFromParent();
    scene.addChild(node);
    world.director.pushScene(new Scene());
    steps(3);
    world.director.popScene();
    steps(2);
    expect(calls.join()).toBe('c onAdd,c onEnter,c onExit,c onEnter,c update,c onExit,c onEnter,c update');
  });

  it('is found and removed by class or name', () => {
    class Health extends Component {}
    const node = new Node();
    const health = node.addComponent(new Health());
    const spin = node.addComponent({ name: 'spin' });
    expect([node.getComponent(Health), node.getComponent('spin'), node.getComponent('')]).toEqual([health, spin, null]);
    node.removeComponent('spin');
    node.removeComponent('spin');
    expect(node.components).toEqual([health]);
    node.removeAllComponents();
    expect(node.getComponent(Health)).toBeNull();
  });

  it.for(HOOKS)('may remove itself, another, or its node in %s, and every enter has one exit', (hook) => {
    for (const mischief of ['itself', 'another', 'node']) {
      const { scene, steps } = stage();
      const node = new Node();
      const calls = [];
      const act = () => (mischief === 'node' ? node.removeFromParent() : node.removeComponent(mischief));
      node.addComponent(noting(calls, 'itself', { [hook]: act }));
      node.addComponent(noting(calls, 'another'));
      scene.addChild(node);
      steps(1);
      node.removeFromParent();
      node.removeAllComponents();
      for (const name of ['itself', 'another']) {
        const own = calls.filter((call) => call.startsWith(name)).map((call) => call.split(' ')[1]);
        expect(own.join(' ')).toMatch(/^onAdd (onEnter (update )?onExit )?onRemove$/);
      }
    }
  });

  it('has one node at a time', () => {
    const node = new Node();
    const calls = [];
    const component = node.addComponent(noting(calls));
    node.addComponent(component);
    expect(calls).toEqual(['c onAdd']);
    expect(() => new Node().addComponent(component)).toThrow('another node has this component');
    expect(() => node.addComponent(null)).toThrow('addComponent: component must be a Component');
  });

  it('is not added if its onAdd throws', () => {
    const node = new Node();
    const component = { onAdd: () => JSON.parse('{') };
    expect(() => node.addComponent(component)).toThrow(SyntaxError);
    expect([node.components, component.owner]).toEqual([[], null]);
  });

  it.for(['onEnter', 'update', 'onExit'])("that throws in %s is named by its node's path", (hook) => {
    const { add, steps } = stage();
    const node = add({ name: 'hero' });
    const error = thrownBy(() => {
      node.addComponent({ [hook]: () => JSON.parse('{') });
      steps(1);
      node.removeFromParent();
    });
    expect(error).toMatchObject({ name: 'GameError', path: 'scene/hero', cause: expect.any(SyntaxError) });
  });
});
