// What users have stored opens for ever. The storage file's turn is in hosts/live-game.test.ts.

import { readFile } from 'node:fs/promises';
import { parseLog, startReplay } from 'kinora';
import { verifyLog } from 'kinora/testing';
import { describe, expect, it } from 'vitest';
import keepsake from './fixtures/log-version-1/game.ts';
import { openPage } from './support/chromium.ts';
import { ROOT } from './support/golden.ts';

describe('a log of version 1', async () => {
  const FOLDER = `${ROOT}spec/fixtures/log-version-1/`;
  const bytes = await readFile(`${FOLDER}play.jsonl`);

  it('opens, with every header field and every kind of line', () => {
    const { header, events, hashes, ticks, warnings } = parseLog(bytes);
    expect(header).toEqual({
      format: 'kinora-replay',
      version: 1,
      game: 'keepsake',
      seed: -7,
      tickRate: 30,
      visibleSize: { width: 140, height: 80 },
      params: { greeting: 'Zoë 雪' },
      stored: { best: 12 },
      frames: [45],
      note: "a field of its author's",
      engine: '0.1.0',
      hashScheme: 1,
      assets: { 'tree.png': '12e72565988d0524' },
    });
    expect([...new Set(events.map(({ type }) => type))].join(' ')).toBe(
      'touchstart touchmove touchend touchcancel keydown keyup text mousedown mousemove mouseup wheel ' +
        'acceleration resize background foreground custom answer edit editend',
    );
    expect([ticks, hashes.size, hashes.get(45), warnings]).toEqual([45, 46, '182385137c0eab5f', []]);
  });

  it('means to its game what it meant', async () => {
    const replayer = await startReplay(keepsake, parseLog(bytes), { read: (path) => readFile(FOLDER + path) });
    while (!replayer.isDone) replayer.step();
    expect(replayer.world.describe().watches.heard).toEqual([
      '0 Zoë 雪 12 828 140',
      ...['1 began 0 10.5 20', '1 began 1 100 70', '2 moved 0 12 22.25', '3 ended 0', '4 cancelled 1'],
      ...['5 pressed a KeyQ', '6 repeated a', '7 released a', '8 typed é👍'],
      ...['9 down 5 6 2', '10 over 7 8', '11 up 2', '12 wheel 1 -3'],
      ...['13 pull 0.25 -1 0', '14 resized 160 80', '15 hidden', '16 shown', '17 gift {"coins":[1,null,true]}'],
      ...['20 200 {"best":7} application/json', '21 timeout too slow', '22 loading 0.5', '23 a cave'],
      ...['33 edited naïve', '34 edited naïve', '34 left'],
    ]);
  });

  it('has the same hashes, asset digests and golden frame', async () => {
    expect(await verifyLog(keepsake, `${FOLDER}play.jsonl`, { assets: FOLDER })).toEqual({
      ticks: 45,
      verifiedTicks: 45,
      warnings: [expect.stringContaining('its own 30 ticks a second')],
    });
  });
});

it("a page's storage of version 1 opens, and stays whole when a value finds no room", async (context) => {
  const entries = JSON.parse(await readFile(`${ROOT}spec/fixtures/storage/page-version-1.json`, 'utf8'));
  const page = await openPage(context);
  const seen = await page.evaluate(async (stored) => {
    Object.assign(localStorage, stored);
    let read = null;
    const game = buttonGame({ name: 'saver' }, (world) => {
      const storage = kinora.storageOf(world);
      read = storage.keys().map((key) => [key, storage.get(key)]);
      storage.set('runs', 'x'.repeat(6e6));
    });
    await start({ renderer: 'canvas2d' }, game);
    return { read, left: { ...localStorage } };
  }, entries);
  expect(seen).toEqual({
    read: [
      ['__proto__', { levels: [1, 2.5, null, true] }],
      ['name: 雪', 'Zoë'],
      ['runs', 41],
    ],
    left: entries,
  });
  expect(page.said).toEqual([expect.stringMatching(/localStorage refused a change.*runs.*quota/)]);
});
