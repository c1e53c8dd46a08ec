// The files that Kinora itself writes.

import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import * as k from 'kinora';
import { createNodeCanvasRenderer } from 'kinora/node-canvas';
import { expect, it, onTestFinished } from 'vitest';
import everything from '../../golden/games/everything.ts';
import { StorageFile } from '../../hosts/node/storage-file.ts';
import { anyJson, anyText, damagedBytes, damagedValue, fuzz } from '../support/damage.ts';
import { ROOT } from '../support/golden.ts';
import { anyInput } from '../support/inputs.ts';
import { scratch } from '../support/scratch.ts';
import { stage, textureOf } from '../support/stage.ts';

it('a log', async () => {
  const recorder = await k.startRecording(everything, { seed: 7, stored: { best: [1] } });
  for (const events of fc.sample(fc.tuple(anyInput, anyInput, anyInput), { seed: 1, numRuns: 8 }))
    recorder.step(events);
  recorder.step([
    { type: 'answer', id: 1, value: { status: 200 } },
    { type: 'edit', text: 'a', caret: 1 },
  ]);
  const whole = recorder.end().replace('"assets":{}', '"assets":{"a.png":"0"},"frames":[2]');
  const lines = whole
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const save = (values) => values.map((value) => `${JSON.stringify(value)}\n`).join('');
  const headers = damagedValue(lines[0]).map((header) => save(lines.with(0, header)));
  const damaged = fc.oneof(headers, damagedValue(lines).map(save), anyText(whole));

  await fuzz({ whole, damaged, place: /^a\.jsonl:/ }, async (file) => {
    const replayer = await k.startReplay(everything, k.parseLog(file, 'a.jsonl'));
    while (!replayer.isDone && replayer.world.tick < 12) replayer.step();
    replayer.world.draw();
    expect(replayer.world.hash()).toHaveLength(16);
  });
});

it('a storage file', async () => {
  const path = (await scratch()).at('save.json');
  const value = JSON.parse(readFileSync(`${ROOT}spec/fixtures/storage/version-1.json`, 'utf8'));
  await fuzz({ whole: JSON.stringify(value), damaged: anyJson(value), place: /save\.json:/ }, async (file) => {
    writeFileSync(path, file);
    const storage = k.storageOf(await k.startGame(everything, { stored: new StorageFile(path, 'saver').read() }));
    for (const key of ['runs', '__proto__', 'constructor']) storage.set(key, storage.get(key) ?? 0);
  });
});

it('a draw list', async () => {
  const { world, add } = stage({ size: { width: 32, height: 32 } });
  const image = textureOf(
    [
      [
        [255, 0, 0, 255],
        [0, 255, 0, 128],
      ],
    ],
    { name: 'a' },
  );
  const sprite = (properties, parent) => add({ x: 9, y: 9, scale: 6, ...properties }, parent, new k.Sprite(image));
  const picture = add({ x: 9, y: 9 }, undefined, new k.RenderTexture(8, 8));
  picture.drawNode(sprite({ x: 4, y: 4, color: k.Color.RED }));
  sprite({ rotation: 30, blendMode: 'add' }, add({}, undefined, new k.ClippingNode(new k.Sprite(image))));
  sprite({}, add({ clipToBounds: true, contentSize: { width: 12, height: 12 } }));
  add({ x: 9, y: 9, scale: 5, percentage: 30 }, undefined, new k.ProgressTimer(new k.Sprite(image)));
  const list = world.draw();
  const whole = Buffer.from(k.serializeDrawList(list));
  const renderer = await createNodeCanvasRenderer({ width: 32, height: 32 });
  onTestFinished(() => renderer.destroy());

  const odd = [0, 1, 2, 3, 4, 5, 6, 7, -1, 300, 2 ** 31 - 1];
  const floats = new Int32Array(Float32Array.of(NaN, Infinity, -Infinity, 3e38, -3e38, 1e9, 1e-40, -5, 0.5).buffer);
  const word = fc.noBias(fc.tuple(fc.nat((whole.length >> 2) - 1), fc.constantFrom(...odd, ...floats)));
  const withWords = fc.array(word, { minLength: 1, maxLength: 2 }).map((words) => {
    const file = Buffer.from(whole);
    for (const [at, value] of words) file.writeInt32LE(value, 4 * at);
    return file;
  });
  const damaged = fc.oneof(withWords, withWords, damagedBytes(whole));
  await fuzz({ whole, damaged, place: /draw list|the image cannot be decoded/ }, async (file) => {
    const back = k.deserializeDrawList(file);
    k.formatDrawList(back);
    await renderer.prepare(back);
    renderer.render(back);
    await renderer.readPixels();
  });
});
