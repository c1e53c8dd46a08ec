import { Label, moveBy, Node, Scene, Sprite, Texture, Widget } from 'kinora';
import { describe, expect, it } from 'vitest';
import { thrownBy } from '../../support/stage.ts';
import { panel } from '../../support/widgets.ts';

const pad = (Kind = Widget) => Object.assign(new Kind(), { contentSize: { width: 40, height: 20 } });

describe('a press', () => {
  it('clicks if it ends on the widget, and looks pressed only while it is over it', () => {
    const { put, touch, log } = panel();
    const a = put(pad(), 'a');
    const states = [
      ['start', 100],
      ['move', 200],
      ['move', 110],
      ['end', 110],
      ['start', 100],
      ['end', 200],
    ].map(([type, x]) => {
      touch(type, x, 100);
      return a.isPressed;
    });
    expect(states).toEqual([true, false, true, false, true, false]);
    expect(log).toEqual(['click a']);
  });

  it.for(['visible', 'enabled', 'touchEnabled', 'userInteractionEnabled'])(
    'does not click after %s was false on the widget or above it, and the next tap works',
    (key) => {
      const { put, touch, tap, log } = panel();
      const group = put(new Widget(), 'group', 0, 0);
      const a = put(pad(), 'a', 100, 100, group);
      for (const node of key === 'touchEnabled' ? [a] : [a, group]) {
        touch('start', 100, 100);
        node[key] = false;
        expect(a.isPressed).toBe(false);
        node[key] = true;
        touch('end', 100, 100);
      }
      expect(log).toEqual([]);
      tap();
      expect(log).toEqual(['click a']);
    },
  );

  it('does not click when it is cancelled', () => {
    const { put, touch, log } = panel();
    const a = put(pad(), 'a');
    touch('start', 100, 100);
    touch('cancel', 100, 100);
    expect([log, a.isPressed]).toEqual([[], false]);
  });

  it('belongs to the first finger', () => {
    const { put, touch, log } = panel();
    const a = put(pad(), 'a');
    touch('start', 100, 100, 0);
    touch('start', 100, 100, 1);
    touch('end', 100, 100, 1);
    expect([log, a.isPressed]).toEqual([[], true]);
    touch('end', 100, 100, 0);
    expect(log).toEqual(['click a']);
  });

  it('goes to the frontmost widget alone, also if that is disabled', () => {
    const { put, tap, log } = panel();
    const front = put(pad(), 'front', 20, 10, put(pad(), 'back'));
    tap();
    front.enabled = false;
    tap();
    expect(log).toEqual(['click front']);
  });

  it("works beside the game's own handlers, which come first", () => {
    const { put, tap, log } = panel();
    const a = put(pad(), 'a');
    a.ontouchstart = a.ontouchend = (event) => log.push(event.type) && event.stopPropagation();
    tap();
    expect(log).toEqual(['touchstart', 'touchend', 'click a']);
  });

  it.for(['ontouchstart', 'ontouchend'])('is over if %s hides the widget', (handler) => {
    const { put, tap, log } = panel();
    const a = put(pad(), 'a');
    a[handler] = () => (a.visible = false);
    tap();
    expect([log, a.isPressed]).toEqual([[], false]);
  });

  it('is found under a turned and scaled parent, while the game is paused', () => {
    const { world, add, put, tap, log } = panel();
    put(pad(), 'a', 100, 0, add({ x: 50, y: 300, rotation: 90, scale: 2 }));
    world.director.pause();
    tap(80, 100);
    tap(50, 135);
    expect(log).toEqual(['click a']);
  });

  it("calls a subclass's method, though its onEnter does not call super", () => {
    const { add, scene, tap, press } = panel();
    class Counter extends Widget {
      count = 0;
      onEnter() {}
      onclick() {
        this.count++;
      }
    }
    const counter = add({ x: 100, y: 100 }, scene, pad(Counter));
    tap();
    press('Tab', 'Enter');
    expect(counter.count).toBe(2);
  });

  it('names the widget whose handler threw or is no function', () => {
    const { put, tap, press } = panel();
    const a = put(pad(), 'a');
    a.onclick = 'go';
    expect(tap).toThrow('tick 2, scene/a: onclick must be a function, but is "go"');
    expect(thrownBy(() => press('Tab', 'Enter')).path).toBe('scene/a');
  });
});

describe('shares', () => {
  const shared = () => Object.assign(pad(), { sizeShare: { width: 0.5 }, positionShare: { x: 0.25, y: 1 } });
  const measures = ({ x, y, contentSize }) => [x, y, contentSize.width, contentSize.height];

  it('give points at once, in or out of a scene, and follow a new size or parent', () => {
    const widget = shared();
    const parent = Object.assign(new Node(), { contentSize: { width: 200, height: 100 } }).addChild(widget);
    expect(measures(widget)).toEqual([50, 100, 100, 20]);
    parent.contentSize = { width: 400, height: 50 };
    expect(measures(widget)).toEqual([100, 50, 200, 20]);
    new Node().addChild(widget);
    expect(measures(widget)).toEqual([0, 0, 0, 20]);
    expect(widget.positionShare).toEqual({ x: 0.25, y: 1 });
  });

  it('follow the world, through other widgets, while the game is paused', () => {
    const { world } = panel({ resolutionPolicy: 'FIXED_HEIGHT' });
    const inner = shared();
    world.director.runWithScene(new Scene().addChild(shared().addChild(inner)));
    expect(inner.contentSize.width).toBe(120);
    world.director.pause();
    world.step([{ type: 'resize', width: 800, height: 320 }]);
    expect(inner.contentSize.width).toBe(200);
  });

  it('follow a label and a sprite, whose sizes change by themselves', () => {
    const [label, sprite] = [new Label('a').addChild(shared()), new Sprite().addChild(shared())];
    label.text = 'a longer text';
    sprite.texture = Texture.fromPixels(8, 1, new Uint8Array(32));
    expect(label.children[0].contentSize.width).toBe(label.contentSize.width / 2);
    expect(sprite.children[0].contentSize.width).toBe(4);
  });

  it('end for a measure that is set in points, set to null, or moved by an action', () => {
    const { add, steps } = panel();
    const parent = add({ contentSize: { width: 200, height: 100 } });
    const [a, b, c] = [shared(), shared(), shared()].map((widget) => add({}, parent, widget));
    a.x = 50;
    a.contentSize = { width: 10, height: 10 };
    b.sizeShare = { width: null };
    c.runAction(moveBy(0, { x: 1, y: 1 }));
    steps(1);
    parent.contentSize = { width: 400, height: 50 };
    expect([a, b, c].map(measures)).toEqual([
      [50, 50, 10, 10],
      [100, 50, 100, 20],
      [51, 101, 200, 20],
    ]);
    expect(a.sizeShare).toEqual({ width: 0.025, height: 0.2 });
  });

  it('refuse what is not a share, and change nothing', () => {
    const widget = shared();
    expect(() => (widget.sizeShare = { width: 1, height: -1 })).toThrow('sizeShare.height must be 0 or more');
    expect(() => (widget.sizeShare = { x: 1, y: 1 })).toThrow('sizeShare must be { width, height }, or one of the two');
    expect(() => (widget.positionShare = { x: NaN })).toThrow('positionShare.x must be a finite number');
    expect(widget.sizeShare.width).toBe(0.5);
  });
});
