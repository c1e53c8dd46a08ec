// Widgets together with cameras, grids, clips and transitions.

import fc from 'fast-check';
import * as kinora from 'kinora';
import { describe, expect, it } from 'vitest';
import { BACKENDS } from '../../support/backends.ts';
import { anyInput } from '../../support/inputs.ts';
import { sized, viewOf } from '../../support/scrolling.ts';
import { panel } from '../../support/widgets.ts';

const { Button, Camera, CameraFlag, Color, ColorNode, LayerMultiplex, Menu, MenuItemLabel, Node, Scene } = kinora;
const { Slider, TextField, World, orbitCamera, transitionFade, waves } = kinora;
const { DEFAULT, USER1 } = CameraFlag;
const wide = (widget) => Object.assign(widget, { contentSize: { width: 100, height: 40 } });
const left = { x: 0, y: 0, width: 100, height: 200 };

/** Each hides what lies to the right of x = 100, and gives the parent for the widgets. */
const HIDERS = {
  'a clip': ({ add, scene }) => add({ clipToBounds: true }, scene, sized(100, 200)),
  'a scroll view': ({ add, scene }) =>
    add({}, scene, viewOf(400, 200, { contentSize: left, horizontalScrollEnabled: false })).contentNode,
  'the edge of a viewport': ({ scene }) => scene.addChild(new Camera({ viewport: left })),
  'an opaque camera': ({ scene }) =>
    scene.addChild(new Camera({ cameraFlag: USER1, viewport: { ...left, x: 100 }, background: Color.BLACK })),
};

describe.for(Object.keys(HIDERS))('where %s hides it', (hider) => {
  it('a button is not pressed, and does not click', () => {
    const base = panel();
    const button = base.put(wide(new Button()), 'half', 100, 100, HIDERS[hider](base));
    base.touch('start', 80, 100);
    expect(button.isPressed).toBe(true);
    base.touch('move', 120, 100);
    expect(button.isPressed).toBe(false);
    base.touch('end', 120, 100);
    expect(base.log).toEqual([]);
    base.tap(80, 100);
    expect(base.log).toEqual(['click half']);
  });

  it('a finger does not slide to a menu item', () => {
    const base = panel();
    const menu = base.add({ x: 0, y: 0 }, HIDERS[hider](base), new Menu());
    for (const x of [50, 160]) base.put(wide(new MenuItemLabel('Go')), `${x}`, x, 100, menu);
    base.touch('start', 50, 100);
    base.touch('end', 160, 100);
    expect(base.log).toEqual([]);
  });

  it('a touch takes the focus from a field', () => {
    const base = panel();
    base.put(wide(new TextField()), 'field', 100, 100, HIDERS[hider](base));
    base.tap(80, 100);
    base.tap(120, 100);
    expect(base.log).toEqual(['focus field', 'click field', 'blur field']);
  });
});

it('a touch on a button in front of a field takes the focus from it', () => {
  const { put, tap, focused } = panel();
  put(new TextField(), 'field').focus();
  put(new Button(), 'over');
  tap();
  expect(focused()).toBe('');
});

describe('under a camera', () => {
  it('arrows go by the screen, from a HUD to the level', () => {
    const { scene, put, press, focused } = panel();
    put(new Button(), 'level', 1100, 160);
    Object.assign(put(new Button(), 'hud', 400, 160), { cameraMask: USER1 }).focus();
    scene.addChild(new Camera({ position: { x: 1240, y: 160 } })).addChild(new Camera({ cameraFlag: USER1 }));
    press('ArrowLeft');
    expect(focused()).toBe('level');
  });

  it("a slider's keys go by the screen", () => {
    const { scene, put, press } = panel();
    const slider = Object.assign(put(new Slider(), 'slider'), { percent: 50 });
    scene.addChild(new Camera({ rotation: 180 }));
    slider.focus();
    press('ArrowLeft');
    expect(slider.percent).toBe(55);
  });

  it('the wheel scrolls as far at the edge of a viewport as in its middle', () => {
    const { world, scene, add } = panel();
    const view = add({ cameraMask: DEFAULT | USER1 }, scene, viewOf(200, 2000));
    const viewport = { x: 300, y: 100, width: 100, height: 100 };
    scene.addChild(new Camera({ cameraFlag: USER1, viewport, zoom: 0.5, position: { x: 100, y: 100 } }));
    world.step([{ type: 'wheel', x: 350, y: 105, deltaX: 0, deltaY: -20 }]);
    expect(view.scrollPosition.y).toBe(40);
  });
});

describe('the box that a field reports', () => {
  const lastBox = (world) => world.takeEffects().findLast(({ action }) => action === 'place')?.box;

  it('follows a list that scrolls while the director is paused', () => {
    const { world, scene, add, put, steps } = panel();
    const view = add({}, scene, viewOf(200, 400));
    put(wide(new TextField()), 'field', 100, 300, view.contentNode).focus();
    world.director.pause();
    view.setScrollPosition({ x: 0, y: 50 }, true);
    steps(30);
    expect(lastBox(world)).toEqual({ x: 50, y: 130, width: 100, height: 40 });
  });

  it('stays by the field under a grid', () => {
    const { world, scene, put, steps } = panel();
    scene.runAction(waves(1, { width: 16, height: 12 }, 3, 10));
    steps(7);
    put(wide(new TextField()), 'field', 300, 200).focus();
    expect(lastBox(world)).toEqual({ x: 250, y: 180, width: 100, height: 40 });
  });
});

it('a scene on its way out cannot take the focus from the one that is coming in', () => {
  const { world, put, steps } = panel();
  const old = put(new Button(), 'old');
  const fresh = new Button();
  world.director.pushScene(new Scene().addChild(fresh), transitionFade(0.1));
  steps(1);
  fresh.focus();
  old.focus();
  steps(10);
  expect(fresh.isFocused).toBe(true);
});

describe('a game with all of them', () => {
  const size = { width: 240, height: 160 };
  const TRANSITIONS = Object.keys(kinora).filter((name) => name.startsWith('transition'));

  function build(open) {
    const at = (node, x, y) => Object.assign(node, { x, y });
    const tile = (x, y) => Object.assign(new ColorNode(Color.GREEN, { width: 30, height: 30 }), { x, y });
    const inner = viewOf(400, 50, { contentSize: { width: 120, height: 50 }, pagingEnabled: true, y: 190 });
    inner.contentNode.addChild(at(new Button('In'), 50, 25)).addChild(tile(100, 10));
    const list = viewOf(140, 300, { contentSize: { width: 140, height: 150 }, clipToBounds: true });
    const menu = new Menu(new MenuItemLabel('One'), new MenuItemLabel('Two'));
    menu.alignItemsVertically();
    const doomed = Object.assign(at(new Button('Bye'), 100, 165), { onclick: () => doomed.removeFromParent() });
    for (const node of [inner, at(new Slider(), 80, 285), at(new TextField(), 80, 255), at(menu, 30, 150), doomed]) {
      list.contentNode.addChild(node);
    }
    const side = new Node().addChild(tile(150, 10)).addChild(at(new Button('Side'), 190, 80));
    const pages = new LayerMultiplex(side, tile(170, 60));
    const camera = new Camera({ cameraFlag: USER1, viewport: { x: 160, y: 100, width: 80, height: 60 }, zoom: 0.4 });
    const scene = Object.assign(new Scene(), { cameraMask: DEFAULT | USER1 });
    scene.addChild(tile(5, 5)).addChild(list).addChild(pages).addChild(camera);
    for (const node of scene.walk((node) => node).concat(side.walk((node) => node))) watch(node, open);
    return Object.assign(scene, { parts: { list, inner, pages, camera, side } });
  }

  /** Keeps in `open` the touches that have begun for the node and not yet ended. */
  function watch(node, open) {
    const ids = open.get(node) ?? new Set();
    open.set(node, ids);
    node.ontouchstart = ({ changedTouches: [{ id }] }) => expect(ids.size).toBeLessThan(ids.add(id).size);
    node.ontouchend = node.ontouchcancel = ({ changedTouches: [{ id }] }) => expect(ids.delete(id)).toBe(true);
  }

  const DEEDS = {
    wave: ({ list }) => list.runAction(waves(0.1, { width: 4, height: 4 }, 1, 5)),
    waveAll: ({ list }) => list.parent.runAction(waves(0.1, { width: 4, height: 4 }, 1, 5)),
    flatten: ({ list }) => (Object.assign(list, { grid: null, camera: null }).parent.grid = null),
    orbit: ({ list }) => list.runAction(orbitCamera(0.1, 1, 0, 0, 30, 0, 0)),
    pan: ({ list }, n) => list.parent.addChild(new Camera({ zoom: 1 + n / 40 })),
    blink: ({ camera }) => Object.assign(camera, { visible: !camera.visible }),
    switch: ({ pages }) => pages.switchTo(1 - pages.enabledLayer),
    scroll: ({ list }, n) => list.setScrollPosition({ x: 0, y: 8 * n }, n % 2 === 0),
    hide: ({ inner }) => Object.assign(inner, { visible: !inner.visible }),
    pause: (_, n, { director }) => director[n % 2 ? 'pause' : 'resume'](),
    push: (_, n, { director }, open) => director.pushScene(build(open), kinora[TRANSITIONS[n]](0.08)),
    pop: (_, n, { director }) => director.popToRootScene(kinora[TRANSITIONS[n]](0.08)),
  };
  const key = fc.constantFrom('Tab', 'Enter', 'ArrowLeft', 'ArrowDown').map((key) => ({ type: 'keydown', key }));
  const turn = fc.record({
    inputs: fc.array(fc.oneof({ weight: 5, arbitrary: anyInput }, key), { maxLength: 3 }),
    deed: fc.option(fc.constantFrom(...Object.keys(DEEDS)), { freq: 2 }),
    n: fc.nat(TRANSITIONS.length - 1),
  });

  function play(turns, draws) {
    const world = new World({ size, resolutionPolicy: 'FIXED_HEIGHT' });
    const open = new Map();
    world.director.runWithScene(build(open));
    for (const { inputs, deed, n } of turns) {
      DEEDS[deed]?.(world.director.runningScene.parts, n, world, open);
      world.step(inputs);
      if (draws) world.draw({ alpha: (n % 3) / 2 });
    }
    world.step([0, 1].map((id) => ({ type: 'touchend', id, x: 9, y: 9 })));
    return { world, open };
  }

  it('ends each touch once, and has a state and a picture that no earlier drawing affects', async () => {
    const paint = await BACKENDS.skia();
    const law = fc.asyncProperty(fc.array(turn, { minLength: 1, maxLength: 40, size: 'max' }), async (turns) => {
      const [used, fresh] = [play(turns, true), play(turns, false)];
      expect([...used.open.values()].flatMap((ids) => [...ids])).toEqual([]);
      expect(used.world.hash()).toBe(fresh.world.hash());
      const [a, b] = [await paint(used.world.draw(), size), await paint(fresh.world.draw(), size)];
      expect(Buffer.compare(Buffer.from(a.data), Buffer.from(b.data))).toBe(0);
    });
    await fc.assert(law, { numRuns: 12, endOnFailure: true });
  });
});
