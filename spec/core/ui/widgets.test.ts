import fc from 'fast-check';
import {
  actionTween,
  Button,
  CheckBox,
  fadeOut,
  Label,
  LoadingBar,
  Menu,
  MenuItemImage,
  MenuItemLabel,
  MenuItemSprite,
  MenuItemToggle,
  Node,
  Slider,
  Sprite,
  SpriteFrame,
  Texture,
} from 'kinora';
import { describe, expect, it } from 'vitest';
import { KEEPS_DRAG } from '../../../core/input/drag.ts';
import { easel, hashesThrough } from '../../support/easel.ts';
import { panel } from '../../support/widgets.ts';

const [RED, GREEN, BLUE] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
];
const flat = (rgba, width = 20, height = width) =>
  Texture.fromPixels(
    width,
    height,
    Array(width * height)
      .fill(rgba)
      .flat(),
    { name: rgba.join() },
  );
const MIDDLE = { x: 20, y: 20 };

describe('a button', () => {
  it('does not click if it is hidden while pressed, and the next tap works', () => {
    const { put, touch, tap, log } = panel();
    const button = put(new Button('Go'), 'go');
    touch('start', 100, 100);
    button.visible = false;
    touch('end', 100, 100);
    button.visible = true;
    expect([log, button.isPressed]).toEqual([[], false]);
    tap();
    expect(log).toEqual(['click go']);
  });

  it('clicks with another, under two fingers that are released together', () => {
    const { world, put, log } = panel();
    put(new Button(), 'a', 100);
    put(new Button(), 'b', 200);
    for (const type of ['touchstart', 'touchend'])
      world.step([0, 1].map((id) => ({ type, id, x: 100 + 100 * id, y: 100 })));
    expect(log).toEqual(['click a', 'click b']);
  });

  it('takes its size from its title or its image, until it is given one', () => {
    const button = new Button();
    const widths = [
      () => {},
      () => (button.title = 'Start the game'),
      () => (button.titleLabel.fontSize = 32),
      () => (button.normalImage = new SpriteFrame(flat(RED), undefined, { originalSize: { width: 30, height: 30 } })),
      () => (button.scale9Enabled = true),
      () => (button.contentSize = { width: 50, height: 10 }),
      () => (button.title = 'x'),
    ].map((change) => [change(), button.contentSize.width][1]);
    expect(widths[1]).toBeGreaterThan(new Label('Start the game', null, { fontSize: 16 }).contentSize.width);
    expect(widths[2]).toBeGreaterThan(widths[1]);
    expect(widths).toEqual([64, widths[1], widths[2], 30, widths[2], 50, 50]);
  });

  it("keeps its title apart from the game's children, and runs and cleans it up with itself", () => {
    const { put, steps } = panel();
    const button = put(new Button('Go'), 'go').addChild(new Node());
    expect(button.children).toHaveLength(1);
    button.removeAllChildren();
    button.titleLabel.runAction(fadeOut(1));
    steps(30);
    expect(button.titleLabel.opacity).toBe(127.5);
    button.removeFromParent();
    expect(button.titleLabel.hasRunningActions).toBe(false);
  });

  it('keeps the corners of nine slices, at the insets given', async () => {
    const { put, look } = easel();
    const rimmed = Texture.fromPixels(9, 9, Array.from({ length: 81 }, (_, i) => (i % 9 === 0 ? RED : BLUE)).flat());
    const capInsets = { x: 1, y: 1, width: 7, height: 70 };
    put(new Button(rimmed), {
      ...MIDDLE,
      contentSize: { width: 40, height: 40 },
      scale9Enabled: true,
      capInsets,
      filter: 'nearest',
    });
    const { at } = await look();
    expect([at(0, 20), at(1, 20)]).toEqual([RED, BLUE]);
  });
});

describe.for(
  Object.entries({
    Button: (...images) => new Button(...images),
    CheckBox: (normal, pressed, disabled) => new CheckBox(normal, pressed, null, disabled),
    MenuItemImage: (...images) => new MenuItemImage(...images),
    MenuItemSprite: (...images) => new MenuItemSprite(...images.map((image) => new Sprite(image))),
    MenuItemToggle: (...images) => new MenuItemToggle(new MenuItemImage(...images)),
    Slider: (thumb, pressedThumbImage = null, disabledThumbImage = null) =>
      Object.assign(new Slider(flat(RED, 20, 2), thumb), { pressedThumbImage, disabledThumbImage }),
  }),
)('%s', ([, make]) => {
  async function moods(...images) {
    const { put, look, touch } = easel();
    const widget = put(make(...images), MIDDLE);
    const colors = [];
    for (const change of [() => {}, () => touch('start', 20, 20), () => (widget.enabled = false)]) {
      change();
      colors.push((await look()).at(12, 27));
    }
    return colors;
  }

  it('shows the image for its state', async () => {
    expect(await moods(flat(RED), new SpriteFrame(flat(GREEN)), flat(BLUE))).toEqual([RED, GREEN, BLUE]);
  });

  it('darkens and dims the normal image where it has no other', async () => {
    const [normal, pressed, disabled] = await moods(flat(RED));
    expect([normal, pressed, disabled[3]]).toEqual([RED, [192, 0, 0, 255], 192]);
  });
});

describe('a check box', () => {
  it("changes by a tap or a key, and tells only of the player's changes", () => {
    const { put, tap, press, log } = panel();
    const box = put(new CheckBox(), 'box');
    tap();
    expect([box.selected, log.splice(0)]).toEqual([true, ['change box', 'click box']]);
    press('Tab', ' ');
    expect(box.selected).toBe(false);
    box.selected = true;
    expect(log).toEqual(['focus box', 'change box', 'click box']);
  });

  it('does not click once its onchange has removed it', () => {
    const { put, tap, log } = panel();
    put(new CheckBox(), 'box').onchange = ({ target }) => target.removeFromParent();
    tap();
    expect(log).toEqual([]);
  });

  it('shows its check in the middle of the box, and another while disabled', async () => {
    const { put, look } = easel();
    const box = put(new CheckBox(flat(RED), null, flat(GREEN, 10), flat(RED), flat(BLUE, 10)), {
      ...MIDDLE,
      selected: true,
    });
    const { at } = await look();
    box.enabled = false;
    expect([at(14, 20), at(15, 20), (await look()).at(15, 20)]).toEqual([RED, GREEN, BLUE]);
  });
});

describe('a loading bar', () => {
  it.for([
    ['right', 2, 20],
    ['left', 37, 20],
    ['up', 20, 2],
    ['down', 20, 37],
  ])('grows to the %s', async ([direction, x, y]) => {
    const { put, look } = easel();
    put(new LoadingBar(flat(RED, 40), 25), { ...MIDDLE, direction });
    const { at, ink } = await look();
    expect([at(x, y), ink]).toEqual([RED, 400]);
  });

  it('is clamped, can be tweened, and stands upright to grow up', () => {
    const { put, steps } = panel();
    const bar = put(new LoadingBar(null, 120), 'bar');
    expect(bar.percent).toBe(100);
    bar.runAction(actionTween(1, 'percent', 0, 50));
    steps(30);
    bar.direction = 'up';
    expect([bar.percent, bar.contentSize]).toEqual([25, { width: 12, height: 160 }]);
  });
});

describe('a slider', () => {
  /** Its thumb is 22 wide, and goes from x = 50 to x = 150. */
  function slide(properties = {}) {
    const base = panel();
    const slider = Object.assign(base.put(new Slider(), 's'), { contentSize: { width: 122, height: 22 } }, properties);
    const after = (...chords) => chords.map((chord) => base.press(chord) ?? slider.percent);
    return { ...base, slider, after };
  }

  it('jumps to a tap on the track, and not to one on the thumb', () => {
    const { slider, tap, log } = slide();
    tap(120, 100);
    tap(128, 100);
    expect([slider.percent, log]).toEqual([70, ['change s', 'click s', 'click s']]);
  });

  it('follows a drag from where it was gripped, off the widget too, as far as its ends', () => {
    const { slider, touch } = slide({ percent: 50 });
    touch('start', 105, 100);
    expect([108, 105, 125, 400, 0].map((x) => touch('move', x, 300) ?? slider.percent)).toEqual([53, 50, 70, 100, 0]);
  });

  it('goes back when a touch is cancelled before it is a drag, and not after', () => {
    const { slider, touch } = slide();
    const cancelledAt = (x) => {
      touch('start', 120, 100);
      touch('move', x, 130);
      touch('cancel', x, 130);
      return slider.percent;
    };
    expect([cancelledAt(122), cancelledAt(140)]).toEqual([0, 90]);
  });

  it('keeps a drag along its track from a scroll view, while it is enabled', () => {
    const { slider } = slide();
    expect(
      [
        { x: -9, y: 2 },
        { x: 2, y: 9 },
      ].map((delta) => slider[KEEPS_DRAG](delta)),
    ).toEqual([true, false]);
    slider.enabled = false;
    expect(slider[KEEPS_DRAG]({ x: 9, y: 0 })).toBe(false);
  });

  it('takes the keys along its track, and leaves those across it to the focus', () => {
    const { put, after, focused } = slide();
    put(new Button(), 'above', 100, 200);
    expect(after('Tab', 'ArrowRight', 'PageUp', 'ArrowLeft', 'End', 'PageDown', 'Home', 'ArrowUp')).toEqual([
      0, 5, 25, 20, 100, 80, 0, 0,
    ]);
    expect(focused()).toBe('above');
  });

  it('works turned upright', () => {
    const { slider, tap, after } = slide({ rotation: -90, step: 10 });
    tap(100, 122);
    expect([slider.percent, ...after('Tab', 'ArrowUp', 'ArrowRight')]).toEqual([70, 70, 80, 80]);
  });

  it('keeps to its steps and its maximum, and reaches both ends', () => {
    const { slider, after } = slide({ maxPercent: 1, step: 0.1, percent: 0.27 });
    expect(slider.percent).toBe(0.3);
    Object.assign(slider, { maxPercent: 10, step: 3 });
    expect(after('Tab', 'End', 'ArrowLeft', 'ArrowRight', 'ArrowRight', 'Home')).toEqual([0, 10, 9, 10, 10, 0]);
  });
});

describe('every widget', () => {
  const label = (text) => new MenuItemLabel(text);
  const MAKERS = [
    () => new Button('Go'),
    () => new CheckBox(),
    () => new Slider(),
    () => new LoadingBar(null, 40),
    () => label('a'),
    () => new MenuItemImage(),
    () => new MenuItemSprite(),
    () => new MenuItemToggle(label('on'), label('off')),
  ];

  it('starts touch-enabled, and draws sound numbers at any size', () =>
    fc.assert(
      fc.property(fc.constantFrom(...MAKERS), fc.nat(12), fc.nat(12), (make, width, height) => {
        const { world, put } = panel();
        const widget = Object.assign(put(make(), 'w'), { contentSize: { width: (width * width) / 3, height } });
        widget.focus();
        const { vertices, quads } = world.draw();
        expect([widget.touchEnabled, [...vertices, ...quads].every(Number.isFinite)]).toEqual([true, true]);
      }),
    ));

  it('has the same hash and picture after any input, whether or not it was drawn on the way', () => {
    const input = fc.oneof(
      fc.record({
        type: fc.constantFrom('touchstart', 'touchmove', 'touchend', 'touchcancel'),
        id: fc.nat(1),
        x: fc.integer({ min: 220, max: 260 }),
        y: fc.integer({ min: 30, max: 290 }),
      }),
      fc.record({
        type: fc.constantFrom('keydown', 'keyup'),
        key: fc.constantFrom('Tab', 'Enter', 'ArrowDown', 'ArrowRight'),
      }),
    );
    const play = (inputs, draws) => {
      const { world, scene } = panel();
      scene.addChild(new Menu(MAKERS.map((make) => make()))).children[0].alignItemsVertically();
      for (const each of inputs) {
        world.step([each]);
        if (draws) world.draw({ scale: 2 });
      }
      const { vertices, vertexColors, quads, quadColors } = world.draw();
      return [world.hash(), [vertices, vertexColors, quads, quadColors].join()];
    };
    fc.assert(
      fc.property(fc.array(input), (inputs) => void expect(play(inputs, true)).toEqual(play(inputs, false))),
      { numRuns: 25 },
    );
  });

  it('has its public state in the hash, and no inner children', () => {
    const { world, scene } = panel();
    const [button, box, slider, bar, item, image, sprite, toggle] = MAKERS.map((make) => make());
    for (const widget of [button, box, slider, bar, item, image, sprite, toggle]) scene.addChild(widget);
    const sets = (widget, properties) =>
      Object.entries(properties).map(([key, value]) => () => {
        widget[key] = value;
        expect({ value: widget[key] }).toMatchObject({ value });
      });
    const images = (widget, roles) =>
      sets(widget, Object.fromEntries(roles.split(' ').map((role) => [`${role}Image`, flat(RED)])));
    const hashes = hashesThrough(world, [
      () => button.focus(),
      () => (button.titleLabel.textColor = { r: 1, g: 2, b: 3 }),
      ...sets(button, {
        title: 'No',
        enabled: false,
        focusable: false,
        positionShare: { x: 0 },
        scale9Enabled: true,
        filter: 'nearest',
        capInsets: { x: 1, y: 1, width: 1, height: 1 },
      }),
      ...sets(box, { selected: true }),
      ...sets(slider, { percent: 4, maxPercent: 8, step: 2 }),
      ...sets(bar, { percent: 4, direction: 'left' }),
      ...sets(item, { text: 'b', label: new Label('c') }),
      ...sets(sprite, { normalSprite: new Sprite(), selectedSprite: new Node(), disabledSprite: new Node() }),
      ...sets(toggle, { selectedIndex: 1, subItems: [label('x')] }),
      ...images(button, 'normal pressed disabled'),
      ...images(box, 'normal pressed check disabled disabledCheck'),
      ...images(slider, 'track bar thumb pressedThumb disabledThumb'),
      ...images(bar, 'track bar'),
      ...images(image, 'normal selected disabled'),
    ]);
    expect(new Set(hashes).size).toBe(hashes.length);
    expect(world.describe().scenes[0].children.flatMap(({ children }) => children)).toEqual([]);
  });

  it.for(
    [
      [
        () => new Button(null, 'down.png'),
        'pressedImage must be a Texture or a SpriteFrame from assets, or null, but is "down.png"',
      ],
      [() => (new Button().title = 5), 'title must be a string'],
      [() => (new CheckBox().selected = 1), 'selected must be true or false'],
      [() => (new LoadingBar().direction = 'RIGHT'), 'direction must be one of right, left, up, down'],
      [() => (new Slider().percent = NaN), 'percent must be a finite number'],
      [() => (new Slider().maxPercent = 0), 'maxPercent must be more than 0'],
      [() => new MenuItemLabel(5), 'label must be a Label or a LabelBMFont'],
      [() => new MenuItemSprite(flat(RED)), 'normalSprite must be a Sprite, another Node or null'],
      [() => new MenuItemToggle('On'), 'subItems[0] must be a menu item'],
      [() => (new MenuItemToggle(label('a')).selectedIndex = 1), 'selectedIndex must be from 0 to 0, but is 1'],
    ].map(([work, message]) => [message, work]),
  )('says that %s', ([message, work]) => expect(work).toThrow(message));
});
