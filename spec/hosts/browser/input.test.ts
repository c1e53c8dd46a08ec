import { describe, expect, it } from 'vitest';
import { openPage, screenshot } from '../../support/chromium.ts';
import { allPixels, isNear } from '../../support/pictures.ts';

/** The events that the game has had, without their ticks. */
async function heard(page, types = /./) {
  await page.evaluate(() => ticks(4));
  const events = await page.evaluate(() => inputs());
  return events.filter(({ type }) => types.test(type)).map(({ tick: _, ...event }) => event);
}

async function started(context, options = {}) {
  const page = await openPage(context, options);
  await page.evaluate(() => start({ renderer: 'canvas2d' }).then(() => {}));
  return page;
}

describe('the mouse', () => {
  it('is a finger too, in points with y up', async (context) => {
    const page = await started(context);
    await page.mouse.move(50, 30);
    await page.mouse.down();
    await page.mouse.move(61, 40);
    await page.mouse.up();
    expect(await heard(page)).toEqual([
      { type: 'mousemove', x: 25, y: 85 },
      { type: 'mousedown', x: 25, y: 85, button: 0 },
      { type: 'touchstart', id: 0, x: 25, y: 85 },
      { type: 'mousemove', x: 30.5, y: 80 },
      { type: 'touchmove', id: 0, x: 30.5, y: 80 },
      { type: 'mouseup', x: 30.5, y: 80, button: 0 },
      { type: 'touchend', id: 0, x: 30.5, y: 80 },
    ]);
  });

  it('reports a second button that is pressed while the first is down', async (context) => {
    const page = await started(context);
    await page.mouse.move(50, 30);
    for (const [act, button] of [
      ['down', 'right'],
      ['down', 'left'],
      ['up', 'right'],
      ['up', 'left'],
    ])
      await page.mouse[act]({ button });
    const events = await heard(page, /down|up|touch/);
    expect(events.map(({ type, button }) => type + (button ?? '')).join(' ')).toBe(
      'mousedown2 mousedown0 touchstart mouseup2 mouseup0 touchend',
    );
  });

  it('leaves nothing down when it is released off the canvas, and presses nothing when it is dragged in', async (context) => {
    const page = await started(context);
    for (const [from, to] of [
      [
        [50, 30],
        [600, 400],
      ],
      [
        [600, 400],
        [50, 30],
      ],
    ]) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to);
      await page.mouse.up();
    }
    expect(await heard(page, /up|start|end/)).toEqual([
      { type: 'touchstart', id: 0, x: 25, y: 85 },
      { type: 'mouseup', x: 300, y: -100, button: 0 },
      { type: 'touchend', id: 0, x: 300, y: -100 },
    ]);
  });

  it.for(['scale(0.5)', 'rotate(90deg) scale(0.9)', 'scaleX(-1) skewY(8deg)', 'perspective(500px) rotateY(35deg)'])(
    'hits the button under it, on a padded canvas whose parent has %s',
    async (transform, context) => {
      const page = await openPage(context);
      await page.evaluate(async (transform) => {
        const style =
          'box-sizing: border-box; width: 400px; height: 240px; padding: 20px 30px 9px 40px; border: 7px solid';
        const parent = add(
          `<div style="margin: 120px; width: 400px; transform: ${transform}"><canvas style="${style}">`,
        );
        await start({ renderer: 'canvas2d' }, buttonGame(), parent.firstChild);
      }, transform);
      const seen = await screenshot(page);
      const red = allPixels(seen).flatMap((pixel, at) => (isNear(pixel, [255, 0, 0]) ? [at] : []));
      const middle = (values) => values.reduce((sum, value) => sum + value + 0.5, 0) / values.length;
      await page.mouse.click(
        middle(red.map((at) => at % seen.width)),
        middle(red.map((at) => Math.floor(at / seen.width))),
      );
      const [{ x, y }] = await heard(page, /touchstart/);
      expect(Math.hypot(x - 40, y - 75)).toBeLessThan(1.5);
      expect(await page.evaluate(() => clicks())).toBe(1);
    },
  );

  it('presses nothing in the bars beside the picture', async (context) => {
    const page = await openPage(context);
    await page.evaluate(() =>
      start({}, buttonGame(), add('<div style="width: 600px; height: 200px">')).then(() => ticks(2)),
    );
    await page.mouse.click(50, 100);
    await page.mouse.click(150, 100);
    expect(await heard(page, /touchstart/)).toEqual([{ type: 'touchstart', id: 0, x: 25, y: 50 }]);
  });
});

it('tells fingers apart by the least free id, and passes on a cancel', async (context) => {
  const page = await started(context, { hasTouch: true });
  const cdp = await page.context().newCDPSession(page);
  const [a, b, c] = [7, 8, 9].map((id) => ({ id, x: id * 20, y: 100 }));
  const script = [['Start', a], ['Start', a, b], ['End', a], ['Start', b, c], ['Move', { ...b, y: 20 }, c], ['Cancel']];
  for (const [type, ...touchPoints] of script)
    await cdp.send('Input.dispatchTouchEvent', { type: `touch${type}`, touchPoints });
  expect((await heard(page)).map(({ type, id, x, y }) => `${type} ${id} ${x},${y}`)).toEqual([
    'touchstart 0 70,50',
    'touchstart 1 80,50',
    'touchend 0 70,50',
    'touchstart 0 90,50',
    'touchmove 1 80,90',
    'touchcancel 1 80,90',
    'touchcancel 0 90,50',
  ]);
});

describe('the keyboard', () => {
  it('gives keys, repeats and text, but no text for a shortcut', async (context) => {
    const page = await started(context);
    await page.keyboard.down('a');
    await page.keyboard.press('a');
    await page.keyboard.press('Control+b');
    const [a, b, control] = [
      { key: 'a', code: 'KeyA' },
      { key: 'b', code: 'KeyB' },
      { key: 'Control', code: 'ControlLeft' },
    ];
    expect(await heard(page)).toEqual([
      { type: 'keydown', ...a },
      { type: 'text', text: 'a' },
      { type: 'keydown', ...a, repeat: true },
      { type: 'text', text: 'a' },
      { type: 'keyup', ...a },
      { type: 'keydown', ...control },
      { type: 'keydown', ...b },
      { type: 'keyup', ...b },
      { type: 'keyup', ...control },
    ]);
  });

  it('leaves no key down when the focus goes, and lets Tab take it away', async (context) => {
    const page = await started(context);
    await page.evaluate(() => void add('<input>'));
    await page.keyboard.down('ArrowLeft');
    await page.waitForFunction(() => app.world.events.isKeyDown('ArrowLeft'));
    await page.keyboard.press('Tab');
    await page.keyboard.type('hi');
    expect((await heard(page)).map(({ type, key }) => `${type} ${key}`)).toEqual([
      'keydown ArrowLeft',
      'keydown Tab',
      'keyup ArrowLeft',
      'keyup Tab',
    ]);
    expect(await page.inputValue('input')).toBe('hi');
  });

  it('leaves nothing down when the window loses the focus', async (context) => {
    const page = await started(context);
    await page.mouse.move(50, 30);
    await page.mouse.down();
    await page.keyboard.down('x');
    await page.evaluate(() => dispatchEvent(new Event('blur')));
    await page.mouse.up();
    expect((await heard(page, /up|end|cancel/)).map(({ type }) => type)).toEqual(['touchcancel', 'mouseup', 'keyup']);
    expect(await page.evaluate(() => clicks())).toBe(0);
  });
});

describe('on a page that scrolls', () => {
  async function longPage(context, listens) {
    const page = await openPage(context);
    await page.evaluate(async (listens) => {
      document.body.style.height = '3000px';
      await start(
        { renderer: 'canvas2d' },
        buttonGame({}, (world) => listens && world.events.addListener({ onMouseScroll() {} })),
      );
    }, listens);
    return page;
  }
  const scrolled = (page) => page.evaluate(() => frames(20).then(() => scrollY));

  it('the keys scroll it until the game is clicked', async (context) => {
    const page = await longPage(context, false);
    await page.keyboard.press('ArrowDown');
    await page.waitForFunction(() => scrollY === 40);
    expect(await heard(page)).toEqual([]);
    await page.mouse.click(300, 50);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Space');
    expect([await scrolled(page), (await heard(page, /keydown/)).length]).toEqual([40, 2]);
  });

  it.for([
    [true, 0],
    [false, 60],
  ])('the wheel over a game that listens (%s) scrolls it by %d', async ([listens, by], context) => {
    const page = await longPage(context, listens);
    await page.mouse.move(100, 100);
    await page.mouse.wheel(10, 60);
    await page.waitForFunction((by) => scrollY === by, by);
    expect(await scrolled(page)).toBe(by);
    expect(await heard(page, /wheel/)).toEqual([expect.objectContaining({ x: 50, deltaX: 5, deltaY: -30 })]);
  });
});

it("gives the pull on the device in g along the screen's axes, and only to a game that listens", async (context) => {
  const page = await started(context);
  await page.evaluate(() => {
    const feel = (x, y, z) =>
      dispatchEvent(new DeviceMotionEvent('devicemotion', { accelerationIncludingGravity: { x, y, z } }));
    feel(1, 2, 3);
    app.world.events.addListener({ onAcceleration() {} });
    feel(0, 9.80665, 0);
    feel(null, null, null);
    // Turned anticlockwise onto its side, a device has its x axis up.
    Object.defineProperty(screen.orientation, 'angle', { value: 90 });
    feel(9.80665, 0, 4.903325);
  });
  expect(await heard(page)).toEqual([
    { type: 'acceleration', x: 0, y: -1, z: 0 },
    { type: 'acceleration', x: 0, y: -1, z: -0.5 },
  ]);
});

it('a game in a frame leaves the focus with the page around it', async (context) => {
  const page = await openPage(context);
  await page.evaluate(async () => {
    add('<input>').focus();
    const frame = add('<iframe src="/" width="500" height="300">');
    await new Promise((resolve) => frame.addEventListener('load', resolve));
    await frame.contentWindow.start({ renderer: 'canvas2d' });
  });
  await page.keyboard.type('hi');
  expect(await page.inputValue('input')).toBe('hi');
});

it.for([true, false])('autofocus: %s overrules what the page would suggest', async (autofocus, context) => {
  const hasFocus = await (await openPage(context)).evaluate(async (autofocus) => {
    if (autofocus) add('<input>').focus();
    await start({ renderer: 'canvas2d', autofocus });
    return document.activeElement === app.canvas;
  }, autofocus);
  expect(hasFocus).toBe(autofocus);
});
