import { describe, expect, it } from 'vitest';
import { openPage, screenshot } from '../../support/chromium.ts';
import { pixelAt } from '../../support/pictures.ts';

const startFireflies = (options) => start({ baseUrl: 'examples/fireflies', ...options }, fireflies).then(() => {});

describe('loading', () => {
  it('shows a bar and reports progress until the last asset is in', async (context) => {
    const page = await openPage(context);
    const held = new Promise((resolve) => page.route('**/meadow*', resolve));
    await page.evaluate(() => {
      window.progress = [];
      start({ baseUrl: '/examples/fireflies/game.ts', onProgress: (...counts) => progress.push(counts) }, fireflies);
    });
    await page.locator('[role=progressbar][aria-valuenow="50"]').waitFor();
    const seen = await screenshot(page);
    expect([pixelAt(seen, 150, 100), pixelAt(seen, 250, 100)[0] < 240]).toEqual([[245, 185, 66, 255], true]);
    expect(await page.evaluate(() => app.world)).toBeNull();

    await (await held).continue();
    await page.evaluate(() => app.ready);
    expect(await page.evaluate(() => [progress.join(' '), app.canvas.parentNode.children.length])).toEqual([
      '0,2 1,2 2,2',
      1,
    ]);
  });

  it.for([
    ['is missing', { status: 404 }, 'the server answered 404'],
    [
      "is answered with a dev server's page",
      { contentType: 'text/html', body: '\n<!DOCTYPE html><p>app' },
      'the server answered with an HTML page',
    ],
    ['cannot be fetched', null, 'it could not be fetched'],
  ])('names the URL of an asset that %s', async ([, answer, cause], context) => {
    const page = await openPage(context);
    await page.route('**/sheet*', (route) => (answer ? route.fulfill(answer) : route.abort()));
    const message = `${page.url()}examples/fireflies/sheet@2x.png: ${cause}`;
    await expect(page.evaluate(startFireflies, {})).rejects.toThrow(message);
    expect(await page.getByRole('alert').textContent()).toContain(message);
    expect(await page.getByRole('progressbar').count()).toBe(0);
  });

  it('names an image that is cut short, before the game starts', async (context) => {
    const page = await openPage(context);
    await page.route('**/sheet*', async (route) =>
      route.fulfill({ body: (await (await route.fetch()).body()).subarray(0, 40) }),
    );
    await expect(page.evaluate(startFireflies, {})).rejects.toThrow('sheet@2x.png: the image cannot be decoded');
  });

  it('takes a path as a file name, and does not mistake markup or a wrong type for a page', async (context) => {
    const page = await openPage(context);
    await page.route('**/art/**', (route) => {
      const path = decodeURIComponent(new URL(route.request().url()).pathname);
      return route.fulfill({ contentType: 'text/html', body: path.endsWith('.html') ? '<html>' : `<?xml ${path}` });
    });
    const assets = await page.evaluate(async () => {
      const loaders = {
        odd: kinora.text('a: 100% #1?.tmx'),
        help: kinora.text('help.html'),
        inline: kinora.json('data:,[1]'),
      };
      const loaded = {};
      await start(
        { baseUrl: 'art' },
        buttonGame({ assets: loaders }, (_, __, assets) => Object.assign(loaded, assets)),
      );
      return loaded;
    });
    expect(assets).toEqual({ odd: '<?xml /art/a: 100% #1?.tmx', help: '<html>', inline: [1] });
  });

  it('decodes an image that a loader of its own has wrapped, even while paused', async (context) => {
    const page = await openPage(context);
    await page.evaluate(async () => {
      const wrapped = { load: async (context) => [await kinora.texture('meadow@2x.png').load(context)] };
      const show = (_, button, { wrapped }) => button.parent.addChild(new kinora.Sprite(wrapped[0]));
      await start({ baseUrl: 'examples/fireflies', paused: true }, buttonGame({ assets: { wrapped } }, show));
    });
    const isNight = async () =>
      pixelAt(await screenshot(page), 390, 10).every((channel, i) => i === 3 || (channel > 5 && channel < 200));
    await expect.poll(isNight, { timeout: 20_000 }).toBe(true);
  });
});

it.for([true, false])('loadingBar: %s decides whether there is a bar', async (loadingBar, context) => {
  const seen = await (await openPage(context)).evaluate(async (loadingBar) => {
    const seen = [];
    const onProgress = () => seen.push(document.querySelector('[role=progressbar]') !== null);
    await start({ renderer: 'canvas2d', baseUrl: 'examples/fireflies', loadingBar, onProgress }, fireflies);
    return seen;
  }, loadingBar);
  expect(seen).toEqual([loadingBar, loadingBar, loadingBar]);
});
