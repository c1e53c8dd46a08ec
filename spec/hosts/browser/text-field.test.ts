import { describe, expect, it } from 'vitest';
import { openPage } from '../../support/chromium.ts';

/** Where the fields lie in the page. */
const USER = [200, 40];
const PASSWORD = [200, 120];
/** None of its letters is in a test's other typing. */
const SECRET = 'Zq§xJ';

/** Runs in the page. Enter in the password field sends it and clears it, as a game would. */
function defineForm() {
  window.formGame = (setUp = () => {}) =>
    buttonGame({
      start(world) {
        const field = (y, more) => Object.assign(new kinora.TextField('Name'), { x: 100, y, ...more });
        const user = field(80, { contentSize: { width: 180, height: 30 } });
        const password = field(40, { passwordEnabled: true });
        const sent = [];
        password.onsubmit = () => {
          sent.push(password.secret.handle);
          password.text = '';
        };
        world.director.runWithScene(new kinora.Scene().addChild(user).addChild(password));
        Object.assign(window, { user, password, sent });
        setUp(world);
      },
    });
  // No public way leads to the host's secrets but a request, so the map is caught as its first one is put in.
  const { set } = Map.prototype;
  Map.prototype.set = function (key, value) {
    if (key === 1 && typeof value === 'string') window.secrets ??= this;
    return set.call(this, key, value);
  };
}

async function opened(context, { setUp = () => {}, mount = {}, ...options } = {}) {
  const page = await openPage(context, { before: [defineForm], ...options });
  await page.evaluate(
    `start(${JSON.stringify({ renderer: 'canvas2d', ...mount })}, formGame(${setUp})).then(() => {})`,
  );
  return page;
}

const read = async (page, what) => {
  await page.evaluate(() => ticks(4));
  return page.evaluate(what);
};
const userText = (page) => read(page, () => user.text);
const passwordText = (page) => read(page, () => secrets.get(password.secret.handle));

async function press(page, ...chords) {
  for (const chord of chords) await page.keyboard.press(chord);
}

/** Also checks that the log replays to the same state. */
async function expectCleanLog(page, setUp = () => {}) {
  const events = await page.evaluate(() => inputs());
  const words = events.flatMap(({ key, code, text }) => [key, code, text]).filter(Boolean);
  expect(words.filter((word) => /[zqxj§]|Backspace|ArrowLeft/i.test(word))).toEqual([]);
  const divergence = await page.evaluate(`(async () => {
    app.pause();
    const replayer = await kinora.startReplay(formGame(${setUp}), kinora.parseLog(app.recording.text()));
    while (!replayer.isDone) replayer.step();
    return replayer.divergence ?? (replayer.world.hash() === app.world.hash() ? null : 'at the end');
  })()`);
  expect(divergence).toBeNull();
}

describe('a text field in a page', () => {
  it('takes fast typing right after a click, each key once, and is edited by keys', async (context) => {
    const page = await opened(context);
    await page.mouse.click(...USER);
    await page.keyboard.type('hello wide world');
    expect(await userText(page)).toBe('hello wide world');
    await press(page, 'Backspace', 'Control+ArrowLeft', 'Control+Shift+ArrowLeft');
    expect(await read(page, () => [user.selectionStart, user.selectionEnd])).toEqual([6, 11]);
    await press(page, 'Delete', 'Home', 'A');
    expect(await userText(page)).toBe('Ahello worl');
    await expectCleanLog(page);
  });

  it('cuts, copies and pastes what a drag or a double click selected, up to maxLength', async (context) => {
    const page = await opened(context, { setUp: () => Object.assign(user, { text: 'one two', maxLength: 11 }) });
    await page.mouse.dblclick(50, 40);
    await press(page, 'Control+x', 'End', 'Control+v');
    expect(await userText(page)).toBe(' twoone');
    await page.mouse.move(300, 40);
    await page.mouse.down();
    await page.mouse.move(22, 40);
    await page.mouse.up();
    await press(page, 'Control+c', 'End', 'Control+v');
    expect(await read(page, () => [user.text, document.activeElement.value])).toEqual([' twoone two', ' twoone two']);
    await page.evaluate(() => ticks(30));
    await page.keyboard.down('Shift');
    await page.mouse.click(22, 40);
    await page.keyboard.up('Shift');
    await press(page, 'k');
    expect(await read(page, () => [user.text, app.world.events.isKeyDown('Shift')])).toEqual(['k', false]);
  });

  it("shows an IME's composition, and takes the Enter that ends it for no submit", async (context) => {
    const page = await opened(context, {
      setUp: () => Object.assign(user, { text: 'a', maxLength: 3, onsubmit: () => sent.push(0) }),
    });
    const cdp = await page.context().newCDPSession(page);
    const compose = (text) =>
      cdp.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    await page.mouse.click(...USER);
    await compose('に');
    await page.evaluate(() => ticks(2));
    await compose('にほん');
    expect(await read(page, () => inputs().at(-1))).toMatchObject({
      text: 'aにほん',
      compositionStart: 1,
      compositionEnd: 4,
    });
    await cdp.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
    await cdp.send('Input.insertText', { text: '日本' });
    expect(await read(page, () => [user.text, user.isComposing, sent])).toEqual(['a日本', false, []]);
    await page.evaluate(() => user.select());
    await page.evaluate(() => ticks(2));
    await compose('ご');
    await page.mouse.click(...PASSWORD);
    expect(await read(page, () => [user.text, user.isComposing, password.length])).toEqual(['ご', false, 0]);
  });

  it('types on from what the game has made of the text', async (context) => {
    const setUp = () => {
      user.onchange = () => Object.assign(user, { text: user.text.replace('-', '') });
      user.onsubmit = () => sent.push(user.text) && Object.assign(user, { text: '>' });
    };
    const page = await opened(context, { setUp });
    await page.mouse.click(...USER);
    await page.keyboard.type('a-b\nc--d\ne');
    expect(await read(page, () => [...sent, user.text])).toEqual(['ab', '>cd', '>e']);
    await expectCleanLog(page, setUp);
  });

  it('focuses an input over the field inside the gesture of a tap, and not while the finger is down', async (context) => {
    const page = await opened(context, { hasTouch: true, setUp: () => Object.assign(user, { inputMode: 'email' }) });
    await page.evaluate(() => {
      window.seen = [];
      for (const type of ['pointerdown', 'pointerup'])
        addEventListener(type, () => seen.push(document.activeElement.localName));
    });
    await page.touchscreen.tap(...USER);
    expect(await read(page, () => [...seen, document.activeElement.inputMode])).toEqual(['canvas', 'input', 'email']);
    const input = page.locator('input');
    expect(await input.boundingBox()).toEqual({ x: 20, y: 10, width: 360, height: 60 });
    await page.evaluate(() => Object.assign(user, { y: 70 }) && ticks(2));
    expect((await input.boundingBox()).y).toBe(30);
  });

  it('goes on when another renderer brings another canvas, and shows a replay with no input', async (context) => {
    const page = await opened(context);
    await page.mouse.click(...USER);
    await page.keyboard.type('a');
    await page.evaluate(() => app.useRenderer('webgpu'));
    await page.keyboard.type('b');
    await page.mouse.click(...PASSWORD);
    await page.keyboard.type('Zq');
    expect([await userText(page), await passwordText(page)]).toEqual(['ab', 'Zq']);
    await page.evaluate(async () => {
      app.destroy();
      await start({ renderer: 'canvas2d', log: kinora.parseLog(app.recording.text()) }, formGame());
      while (!app.replay.isDone) app.step();
    });
    expect(await page.evaluate(() => [user.text, password.length, app.replay.divergence ?? null])).toEqual([
      'ab',
      2,
      null,
    ]);
    expect(await page.locator('input').count()).toBe(0);
  });

  it('lets the keyboard go to the rest of the page, by a click or by Tab, and leaves nothing behind', async (context) => {
    const page = await opened(context);
    await page.evaluate(() => add('<textarea></textarea>') && null);
    const state = () => [user.isFocused || password.isFocused, document.activeElement.localName];
    await page.mouse.click(...USER);
    await page.click('textarea');
    expect(await read(page, state)).toEqual([false, 'textarea']);
    await page.mouse.click(...USER);
    await press(page, 'Tab');
    expect(await read(page, state)).toEqual([true, 'input']);
    await press(page, 'Tab');
    expect(await read(page, state)).toEqual([false, 'textarea']);
    await page.mouse.click(...USER);
    await page.evaluate(() => app.destroy());
    expect(await page.locator('input, .kinora-cover').count()).toBe(0);
  });
});

describe('a password in a page', () => {
  it.for(['click', 'Tab'])(
    'typed right after a %s stays out of the log, and outlasts a clearing',
    async (way, context) => {
      const page = await opened(context);
      await page.mouse.click(...USER);
      await page.keyboard.type('ada');
      await (way === 'Tab' ? press(page, 'Tab') : page.mouse.click(...PASSWORD));
      await page.keyboard.type(`${SECRET}q`);
      await press(page, 'Backspace');
      await page.keyboard.insertText('👍🏽');
      await press(page, 'ArrowLeft');
      expect(await read(page, () => [password.length, password.selectionStart])).toEqual([6, 5]);
      await page.keyboard.type('z\nx');
      expect(await read(page, () => [user.text, secrets.get(sent[0])])).toEqual(['ada', 'Zq§xJz👍🏽']);
      expect(await passwordText(page)).toBe('x');
      await expectCleanLog(page);
    },
  );

  it('keeps the repeats and the release of a key that is held while the focus leaves', async (context) => {
    const page = await opened(context);
    await page.mouse.click(...PASSWORD);
    await page.keyboard.down('q');
    await page.mouse.click(200, 190);
    await page.keyboard.down('q');
    await page.keyboard.up('q');
    expect(await passwordText(page)).toBe('q');
    await expectCleanLog(page);
  });

  it('starts from what the game filled in, keeps to maxLength, and is left by Shift and Tab', async (context) => {
    const setUp = () => Object.assign(password, { text: 'ab', maxLength: 4 }).focus();
    const page = await opened(context, { setUp });
    await page.keyboard.type(SECRET);
    await press(page, 'Shift+Tab', 'k', 'Control+z');
    expect([await passwordText(page), await userText(page)]).toEqual(['abZq', '']);
    await expectCleanLog(page, setUp);
  });

  it('is told apart from other typing when all of it waits for one tick', async (context) => {
    const setUp = () => user.focus();
    const page = await opened(context, { mount: { paused: true }, setUp });
    await press(page, 'a', 'Tab', 'Z', 'q', 'q', 'Backspace', 'ArrowLeft');
    await page.keyboard.down('x');
    await press(page, 'Shift+Tab');
    await page.keyboard.up('x');
    await press(page, 'b');
    await page.mouse.click(...PASSWORD);
    await press(page, 'J');
    await page.evaluate(() => {
      for (let i = 0; i < 30; i++) app.step();
      app.resume();
    });
    expect([await userText(page), await passwordText(page)]).toEqual(['ab', 'ZxqJ']);
    await expectCleanLog(page, setUp);
  });

  it('loses and logs nothing that is typed while the code for it downloads', async (context) => {
    const page = await openPage(context, { before: [defineForm] });
    const download = new Promise((resolve) => page.route(/typist/, resolve));
    await page.evaluate(() => void start({ renderer: 'canvas2d' }, formGame()));
    const route = await download;
    await page.mouse.click(...PASSWORD);
    await page.keyboard.type('Zqx');
    await page.evaluate(() => ticks(4));
    await route.continue();
    await page.evaluate(() => app.ready);
    await page.keyboard.type('J');
    expect(await passwordText(page)).toBe('ZqxJ');
    await expectCleanLog(page);
  });

  it('stops the game if that code cannot be had', async (context) => {
    const page = await openPage(context, { before: [defineForm] });
    await page.route(/typist/, (route) => route.abort());
    await page.evaluate(() => start({ renderer: 'canvas2d' }, formGame()).then(() => ticks(2)));
    expect(await page.evaluate(() => app.error.message)).toContain('the code for text fields did not load');
  });
});
