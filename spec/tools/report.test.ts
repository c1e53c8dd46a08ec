// The page of `kinora replay --report`, opened from its folder.

import { writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { newTab, screenshot } from '../support/chromium.ts';
import { isNear, pixelAt } from '../support/pictures.ts';
import { logOf, planted } from '../support/planted.ts';

const MARKUP = '</script><img src=x onerror="document.title=1">';

async function opened(context, { replay, at }, ...flags) {
  const { status } = await replay('logs', '--report', 'out/report', ...flags);
  const page = await newTab(context, { viewport: { width: 1100, height: 900 } });
  await page.goto(pathToFileURL(at('out/report/index.html')).href);
  return { status, page };
}

it('shows the results, a timeline to scrub, the pictures that differ, and the nodes', async (context) => {
  const rig = await planted({ '+= 2': '+= taps < 2 ? 2 : 30' }, ['--frames', 'end']);
  await writeFile(rig.at('logs/idle.jsonl'), logOf());
  const { status, page } = await opened(context, rig, '--against', 'good.ts');
  expect([status, await page.title()]).toEqual([1, 'game.ts: 1 failed']);
  expect(await page.locator('.log > summary b').allTextContents()).toEqual(['logs/three.jsonl', 'logs/idle.jsonl']);

  const failed = page.locator('.log').first();
  const timeline = failed.locator('.timeline');
  const state = async () => {
    await timeline.locator('img').evaluate((image) => image.decode());
    const picture = await screenshot(timeline.locator('img'));
    const hasMoved = isNear(pixelAt(picture, Math.round(picture.width * 0.7), picture.height >> 1), [255, 200, 0], 20);
    return [
      await timeline.locator('output').textContent(),
      await timeline.locator('li.now').allTextContents(),
      hasMoved,
    ];
  };
  expect(await state()).toEqual(['tick 20', ['tick 20: touchstart id=0 x=22 y=20'], true]);
  await timeline.getByText('Previous input').click();
  expect(await state()).toEqual(['tick 11', ['tick 11: touchend id=0 x=22 y=20'], false]);
  await timeline.getByRole('slider').press('End');
  expect(await state()).toEqual(['tick 60', [], true]);
  await timeline.getByRole('slider').click({ position: { x: 2, y: 5 } });
  expect(await state()).toEqual(['tick 0', [], false]);

  const widths = failed.locator('.pictures img').evaluateAll((images) =>
    Promise.all(
      images.map((image) =>
        Object.assign(image, { loading: 'eager' })
          .decode()
          .then(() => `${image.alt} ${image.naturalWidth}`),
      ),
    ),
  );
  expect(await widths).toEqual(['expected 80', 'actual 80', 'diff 80']);
  expect(await failed.locator('.tree mark').allTextContents()).toEqual(['x=52, not 24']);
  expect(await failed.locator('.tree').innerText()).toMatch(/hero .*texture="hero.png"[\s\S]*taps 2/);
  expect(page.said).toEqual([]);
});

it('keeps the text of games and logs as text', async (context) => {
  const quoted = JSON.stringify(MARKUP);
  const rig = await planted({ "name: 'hero'": `name: ${quoted}`, 'taps++;': `throw new Error(${quoted});` });
  const text = `{"tick":1,"type":"text","text":${quoted}}`;
  await writeFile(rig.at('logs/three.jsonl'), logOf(10).replace('\n', `\n${text}\n`));
  await writeFile(rig.at('logs/<i>&amp;.jsonl'), `${MARKUP}\n`);
  const { page } = await opened(context, rig);
  expect([await page.title(), await page.locator('img[src="x"], i').count()]).toEqual(['game.ts: 2 failed', 0]);
  expect(await page.locator('summary b').first().textContent()).toBe('logs/<i>&amp;.jsonl');
  for (const part of ['.error', '.tree', 'ol']) {
    expect(await page.locator('.log').last().locator(part).textContent()).toContain('</script><img src=x');
  }
});
