import { writeFile } from 'node:fs/promises';
import { json, text } from 'kinora';
import { expect, it } from 'vitest';
import { survey } from '../../tools/farm/fingerprint.ts';
import { scratch } from '../support/scratch.ts';

it("a build takes in assets however their paths are spelled, and nothing outside the game's root", async () => {
  const { at } = await scratch({ 'app/game.ts': '', 'app/art/a.json': '1', 'secret.txt': '1' });
  const assets = { a: json('art\\a.json'), secret: text('../secret.txt') };
  const { haveAssetsChanged } = await survey({ size: { width: 1, height: 1 }, assets, file: at('app/game.ts') });
  await writeFile(at('secret.txt'), '22');
  expect(await haveAssetsChanged()).toBe(false);
  await writeFile(at('app/art/a.json'), '22');
  expect(await haveAssetsChanged()).toBe(true);
});
