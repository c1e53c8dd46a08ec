import fc from 'fast-check';
import { callFunc, Layer, moveBy, Node, repeatForever, Scene } from 'kinora';
import { describe, expect, it } from 'vitest';
import { stage } from '../../support/stage.ts';

const names = (nodes) => nodes.map((node) => node.name).join(' ');

class Talker extends Node {
  constructor(name, said) {
    super();
    Object.assign(this, { name, said });
  }
  onEnter() {
    this.said.push(`+${this.name}`);
  }
  onExit() {
    this.said.push(`-${this.name}`);
  }
}

describe('children', () => {
  it('are ordered by z, then by arrival', () => {
    const parent = new Node();
    const [a, b, c, d] = [...'abcd'].map((name) => Object.assign(new Node(), { name }));
    expect(parent.addChild(a, 1).addChild(b).addChild(c, -1).addChild(d)).toBe(parent);
    expect(names(parent.children)).toBe('c b d a');
    parent.reorderChild(b, 0);
    expect(names(parent.children)).toBe('c b d a');
    parent.reorderChild(b, 1);
    parent.addChild(c, 1);
    expect(names(parent.children)).toBe('d a b c');
  });

  it('are ordered again when a zOrder is set, which a node with no parent keeps for its arrival', () => {
    const [a, b, c] = [...'abc'].map((name) => Object.assign(new Node(), { name }));
    a.zOrder = 2;
    const parent = new Node().addChild(a).addChild(b).addChild(c);
    expect(names(parent.children)).toBe('b c a');
    b.zOrder = 2;
    a.zOrder = 2;
    expect([names(parent.children), b.zOrder]).toEqual(['c a b', 2]);
    expect(() => Object.assign(c, { zOrder: Number.NaN })).toThrow('zOrder must be a finite number, but is NaN');
  });

  it('keep the order of a plain sorted list through any edits', () =>
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.nat(24), fc.nat(3), fc.integer({ min: -2, max: 2 })), { size: 'large' }),
        (edits) => {
          const parents = [new Node(), new Node()];
          const nodes = Array.from({ length: 25 }, (_, i) => Object.assign(new Node(), { name: `n${i}` }));
          let model = [];
          const check = (side) => {
            const expected = model.filter((entry) => entry.side === side).sort((a, b) => a.z - b.z);
            expect(names(parents[side].children)).toBe(names(expected.map(({ node }) => node)));
          };
          for (const [index, side, z] of edits) {
            const node = nodes[index];
            if (side === 3) check(index % 2);
            if (side === 3 || model.some((entry) => entry.node === node && entry.side === side && entry.z === z))
              continue;
            model = model.filter((entry) => entry.node !== node);
            if (side === 2) node.removeFromParent();
            else model.push({ node, side: parents.indexOf(parents[side].addChild(node, z)), z });
          }
          check(0);
          check(1);
        },
      ),
    ));

  it('are found and removed by tag and by name', () => {
    const [a, b] = [new Node(), new Node()];
    const parent = new Node().addChild(a, 0, 7).addChild(b, 0, 'b').addChild(new Node());
    expect(parent.getChildByTag(7)).toBe(a);
    expect(parent.getChildByName('b')).toBe(b);
    expect([parent.getChildByTag(Node.INVALID_TAG), parent.getChildByName(''), parent.getChildByName('c')]).toEqual([
      null,
      null,
      null,
    ]);
    parent.removeChildByTag(7);
    parent.removeChildByName('b');
    expect([a.parent, b.parent, parent.children.length]).toEqual([null, null, 1]);
    parent.removeAllChildren();
    expect(parent.children).toEqual([]);
  });

  it('can be removed while looping over them', () => {
    const parent = new Node().addChild(new Node()).addChild(new Node()).addChild(new Node());
    for (const child of parent.children) child.removeFromParent();
    expect(parent.children).toEqual([]);
  });

  it('are left alone by a node that is not their parent', () => {
    const child = new Node();
    const parent = new Node().addChild(child);
    new Node().removeChild(child);
    expect(() => new Node().reorderChild(child, 1)).toThrow('is not a child of');
    expect(child.parent).toBe(parent);
  });

  it('cannot form a cycle, or be the running scene', () => {
    const { scene, add } = stage();
    const a = add({ name: 'a' });
    const b = add({ name: 'b' }, a);
    expect(() => b.addChild(a)).toThrow('cycle: scene/a cannot be a child of its own descendant scene/a/b');
    expect(() => b.addChild(b)).toThrow('cannot be a child of itself');
    expect(() => new Node().addChild(scene)).toThrow('is the running scene');
    expect(() => a.addChild({})).toThrow('addChild: child must be a Node');
    expect(a.parent).toBe(scene);
  });

  it('keep their work when moved, and lose it when removed unless told otherwise', () => {
    const { scene, add, steps } = stage();
    const [moved, kept, cleaned] = [add(), add(), add()];
    const below = add({}, cleaned);
    for (const node of [moved, kept, below]) node.runAction(moveBy(1, { x: 60, y: 0 }));
    steps(10);
    add().addChild(moved);
    kept.removeFromParent(false);
    cleaned.removeFromParent();
    steps(10);
    scene.addChild(kept).addChild(cleaned);
    steps(10);
    expect([moved.x, kept.x, below.x].map(Math.round)).toEqual([30, 20, 10]);
  });
});

describe('searches', () => {
  it('walk down, look up, and tell what is inside', () => {
    const { scene, add } = stage();
    const layer = add({ name: 'layer' }, scene, new Layer());
    const leaf = add({ name: 'leaf' }, add({ name: 'branch' }, layer));
    add({ name: 'other' });
    expect(scene.walk((node) => node.name || undefined)).toEqual(['layer', 'branch', 'leaf', 'other']);
    expect([leaf.getAncestor(Layer) === layer, leaf.getAncestor(Scene) === scene, scene.getAncestor(Node)]).toEqual([
      true,
      true,
      null,
    ]);
    expect([scene.contains(leaf), leaf.contains(leaf), leaf.contains(layer)]).toEqual([true, true, false]);
  });

  it('do not walk into what the visitor removed', () => {
    const { scene, add } = stage();
    add({ name: 'below' }, add({ name: 'doomed' }));
    add({ name: 'after' });
    const seen = scene.walk((node) => {
      if (node.name === 'doomed') node.removeFromParent();
      return node.name;
    });
    expect(seen).toEqual(['', 'doomed', 'after']);
  });
});

describe('entering and exiting', () => {
  it('goes parents first in, and children first out', () => {
    const { scene } = stage();
    const said = [];
    const [a, b, c] = [...'abc'].map((name) => new Talker(name, said));
    a.addChild(b).addChild(c, -1);
    expect(said).toEqual([]);
    scene.addChild(a);
    a.removeFromParent();
    expect(said.join(' ')).toBe('+a +c +b -c -b -a');
  });

  it('gives both callbacks the world and the parent', () => {
    const { world, scene, add } = stage();
    const seen = [];
    function note() {
      seen.push(this.world === world && this.parent === scene && this.isRunning);
    }
    const node = add({ onEnter: note, onExit: note });
    node.removeFromParent();
    expect([seen, node.world, node.isRunning]).toEqual([[true, true], null, false]);
  });

  it('stays sound under any edits from inside any callbacks', () => {
    const edit = fc.tuple(fc.nat(8), fc.nat(9), fc.nat(9), fc.integer({ min: -1, max: 1 }));
    const property = fc.property(fc.array(edit, { minLength: 30, maxLength: 120 }), (script) => {
      const { world, scene, touch } = stage();
      const { director } = world;
      const scenes = [scene, new Scene()];
      const nodes = [...scenes, ...Array.from({ length: 8 }, () => new Node())];
      const entered = new Set([scene]);
      const edits = [...script];

      function act() {
        if (edits.length === 0) return;
        const [kind, i, j, z] = edits.pop();
        const [node, other] = [nodes[i], nodes[j]];
        try {
          if (kind <= 3 && j >= 2) node.addChild(other, z);
          if (kind === 4) node.removeFromParent(z === 0);
          if (kind === 5) node.removeAllChildren(false);
          if (kind === 6) node.parent?.reorderChild(node, z);
          if (kind === 7 && j < 2) director[z < 0 ? 'runWithScene' : 'replaceScene'](other);
          if (kind === 8) node.runAction(callFunc(work));
        } catch (error) {
          if (!/^addChild would make a cycle/.test(error.message)) throw error;
        }
      }
      function work(node) {
        expect(entered.has(node)).toBe(true);
        act();
      }
      for (const node of nodes) {
        node.onEnter = () => {
          expect(entered.has(node)).toBe(false);
          entered.add(node);
          act();
        };
        node.onExit = () => {
          expect(entered.delete(node)).toBe(true);
          act();
        };
        node.addListener({ onTouchBegan: () => true, onTouchCancelled: act });
        node.runAction(repeatForever(callFunc(work)));
        node.scheduleTimer(work, 0);
        node.onframeupdate = work;
        node.scheduleUpdate();
      }

      while (edits.length > 0) {
        act();
        touch('start');
        for (const node of nodes) {
          const shouldRun = director.runningScene.contains(node);
          expect([node.isRunning, entered.has(node)]).toEqual([shouldRun, shouldRun]);
          const holders = nodes.flatMap((holder) =>
            holder.children.filter((child) => child === node).map(() => holder),
          );
          expect(holders.length === (node.parent ? 1 : 0) && (holders[0] ?? null) === node.parent).toBe(true);
          const zs = node.children.map((child) => child.zOrder);
          expect(zs).toEqual([...zs].sort((a, b) => a - b));
        }
      }
    });
    fc.assert(property);
  });
});
