import { expect, it } from 'vitest';
import { openPage } from '../../support/chromium.ts';

/** A game of a button, a check box and a slider from top to bottom, between two inputs, the first of them focused. */
async function form(context) {
  const page = await openPage(context);
  await page.evaluate(async () => {
    const { Button, CheckBox, Slider } = kinora;
    add('<input id="before" style="position: absolute; top: 300px">');
    const game = buttonGame({}, (world) => {
      window.widgets = Object.entries({ button: new Button('Go'), box: new CheckBox(), slider: new Slider() }).map(
        ([name, widget], i) => Object.assign(widget, { name, x: 100, y: 80 - 32 * i }),
      );
      for (const widget of widgets) world.director.runningScene.addChild(widget);
    });
    await start({ renderer: 'canvas2d' }, game);
    add('<input id="after">');
  });
  await page.focus('#before');
  const where = () =>
    page.evaluate(async () => {
      await ticks(6);
      return document.activeElement.id || (widgets.find(({ isFocused }) => isFocused)?.name ?? 'canvas');
    });
  const tabs = async (count) => {
    const trail = [];
    while (trail.length < count) trail.push(await page.keyboard.press('Tab').then(where));
    return trail;
  };
  return { page, where, tabs };
}

it('Tab goes through the widgets and on to the page, and back with Shift held all the way', async (context) => {
  const { page, tabs } = await form(context);
  expect(await tabs(5)).toEqual(['canvas', 'button', 'box', 'slider', 'after']);
  await page.keyboard.down('Shift');
  expect(await tabs(5)).toEqual(['canvas', 'slider', 'box', 'button', 'before']);
  expect(
    await page.evaluate(() => [widgets.some(({ isFocused }) => isFocused), app.world.events.isKeyDown('Shift')]),
  ).toEqual([false, false]);
});

it('Tabs that no tick has seen yet count too, so a paused game is no trap', async (context) => {
  const { page } = await form(context);
  await page.keyboard.press('Tab');
  await page.evaluate(() => app.pause());
  const trail = [];
  while (trail.length < 4) {
    await page.keyboard.press('Tab');
    trail.push(await page.evaluate(() => document.activeElement.id));
  }
  expect(trail).toEqual(['', '', '', 'after']);
});

it('keys and the mouse work the widgets', async (context) => {
  const { page, where } = await form(context);
  const state = () => page.evaluate(() => ticks(8).then(() => [widgets[1].selected, widgets[2].percent]));
  for (const key of ['Tab', 'Shift+Tab', 'ArrowRight', 'ArrowUp', 'Space']) await page.keyboard.press(key);
  expect([await state(), await where()]).toEqual([[true, 5], 'box']);
  await page.mouse.click(200, 104);
  await page.mouse.click(200, 168);
  expect(await state()).toEqual([false, 50]);
});
