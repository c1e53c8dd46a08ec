import {
  Button,
  Label,
  Menu,
  MenuItem,
  MenuItemImage,
  MenuItemLabel,
  MenuItemSprite,
  MenuItemToggle,
  Sprite,
} from 'kinora';
import { describe, expect, it } from 'vitest';
import { panel } from '../../support/widgets.ts';

const item = (width = 40, height = 20) => Object.assign(new MenuItem(), { contentSize: { width, height } });
const places = (menu) => menu.children.map(({ x, y }) => [x, y]);

/** Items a, b and c from the top, at x = 240 and y = 190, 160 and 130. */
function column() {
  const base = panel();
  const menu = base.add({}, base.scene, new Menu());
  const [a, b, c] = ['a', 'b', 'c'].map((name) => base.put(item(), name, 0, 0, menu));
  menu.alignItemsVertically(10);
  return { ...base, menu, a, b, c };
}

describe('a menu', () => {
  it('is in the middle of its parent until it is placed', () => {
    const { menu, scene } = column();
    expect(menu.position).toEqual({ x: 240, y: 160 });
    menu.position = { x: 0, y: 0 };
    scene.contentSize = { width: 10, height: 10 };
    expect(menu.position).toEqual({ x: 0, y: 0 });
  });

  it('lines items up by their boxes, whatever their anchors and scales', () => {
    const menu = new Menu(
      item(),
      Object.assign(item(), { scale: 2 }),
      Object.assign(item(), { anchor: { x: 0, y: 0 } }),
    );
    menu.alignItemsVertically();
    expect(places(menu)).toEqual([
      [0, 35],
      [0, 0],
      [-20, -45],
    ]);
    menu.alignItemsHorizontally(0);
    expect(places(menu)).toEqual([
      [-60, 0],
      [0, 0],
      [40, -10],
    ]);
  });

  it('makes rows and columns of the counts given', () => {
    const menu = new Menu([item(), item(20, 10), item(30, 30)]);
    menu.alignItemsInColumns(2, 1);
    expect(places(menu)).toEqual([
      [-22.5, 17.5],
      [22.5, 17.5],
      [0, -12.5],
    ]);
    menu.alignItemsInRows([2, 1], 10);
    expect(places(menu)).toEqual([
      [-20, 20],
      [-20, -20],
      [25, 0],
    ]);
    expect(() => menu.alignItemsInRows(2, 2)).toThrow("alignItemsInRows: the counts must add up to the menu's 3 items");
    expect(() => menu.alignItemsInColumns(3, 0)).toThrow('counts[1] must be 1 or more');
  });

  it('clicks two items under two fingers that are released together', () => {
    const { world, log } = column();
    for (const type of ['touchstart', 'touchend'])
      world.step([0, 1].map((id) => ({ type, id, x: 240, y: 190 - 30 * id })));
    expect(log).toEqual(['click a', 'click b']);
  });

  it('lets a finger slide to another item, and clicks that', () => {
    const { menu, touch, log } = column();
    const pressed = () => menu.walk((node) => (node.isPressed ? node.name : null)).join();
    touch('start', 240, 190);
    expect([175, 160, 190, 130].map((y) => touch('move', 240, y) ?? pressed())).toEqual(['', 'b', 'a', 'c']);
    touch('end', 240, 130);
    expect([log, pressed()]).toEqual([['click c'], '']);
  });

  it.for(
    Object.entries({
      'is hidden': ({ b }) => (b.visible = false),
      'is disabled': ({ b }) => (b.enabled = false),
      'is removed': ({ b }) => b.removeFromParent(),
      'is in a menu that is disabled': ({ menu }) => (menu.enabled = false),
      'loses it to a cancel': ({ touch }) => touch('cancel', 240, 160),
    }),
  )('does not click an item that a finger slid to and that %s', ([, spoil]) => {
    const setting = column();
    const { touch, log, b } = setting;
    touch('start', 240, 190);
    touch('move', 240, 160);
    spoil(setting);
    expect(b.isPressed).toBe(false);
    touch('end', 240, 160);
    expect(log).toEqual([]);
  });

  it('keeps a finger off an item that another holds', () => {
    const { touch, log, b } = column();
    touch('start', 240, 190, 0);
    touch('start', 240, 160, 1);
    touch('end', 240, 160, 0);
    expect([log, b.isPressed]).toEqual([[], true]);
  });

  it('is gone round by the arrow keys along it, and left by those across it, while the game is paused', () => {
    const { world, menu, a, put, press, focused, log } = column();
    put(new Button(), 'beside', 400, 160);
    put(new Button(), 'below', 240, 20);
    world.director.pause();
    a.enabled = false;
    menu.focus();
    expect(['Enter', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowRight'].map((key) => press(key) ?? focused())).toEqual([
      'b',
      'c',
      'b',
      'c',
      'beside',
    ]);
    expect(log).toContain('click b');
    menu.focus();
    menu.blur();
    expect(focused()).toBe('');
  });
});

describe('an item', () => {
  it.for(
    Object.entries({
      label: (onclick) => new MenuItemLabel('Go', onclick),
      image: (onclick) => new MenuItemImage(null, onclick),
      sprite: (onclick) => new MenuItemSprite(item(), new Sprite(), onclick),
      toggle: (onclick) => new MenuItemToggle([item(), item()], onclick),
    }),
  )('of a %s takes its onclick as the last argument', ([, make]) => {
    const { scene, tap } = panel();
    const events = [];
    const made = make((event) => events.push(event));
    scene.addChild(new Menu(made));
    tap(240, 160);
    expect(events).toEqual([{ type: 'click', target: made }]);
    expect(events[0].target).toBe(made);
  });

  it('follows the size of its label, and lets go of one that is replaced', () => {
    const { put } = panel();
    const label = new Label('a');
    const made = put(new MenuItemLabel(label), 'item');
    label.text = 'much longer';
    expect(made.contentSize).toEqual(label.contentSize);
    made.label = new Label('b');
    expect([made.text, made.contentSize, label.isRunning, made.label.isRunning]).toEqual([
      'b',
      made.label.contentSize,
      false,
      true,
    ]);
  });

  it('that toggles goes round its choices, which take neither clicks nor the focus', () => {
    const { put, tap, press, log } = panel();
    const choices = [new MenuItemLabel('On', () => log.push('inner')), new MenuItemLabel('Altogether off')];
    const toggle = put(new MenuItemToggle(...choices), 't');
    tap();
    expect(toggle.selectedItem).toBe(choices[1]);
    expect(toggle.contentSize).toEqual(choices[1].contentSize);
    press('Tab');
    choices[0].focus();
    press('Enter');
    expect([toggle.selectedIndex, log]).toEqual([0, ['change t', 'click t', 'focus t', 'change t', 'click t']]);
  });
});
