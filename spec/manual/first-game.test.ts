// The README's game, put through the README's own commands.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile, writeFile } from 'node:fs/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { newTab } from '../support/chromium.ts';
import { listing, pageAt } from '../support/manual.ts';
import { allPixels, decode, pixelAt } from '../support/pictures.ts';
import { CLI, scratch } from '../support/scratch.ts';

const GAME = listing('README.md', 'hello.ts');
const YELLOW = [255, 255, 0, 255];

function argumentsOf(command) {
  const lines = pageAt('README.md').blocks.flatMap(({ code }) => code.split('\n'));
  const line = lines.find((each) => each.startsWith(`node dist/cli.js ${command} `));
  return line.replace(/#.*/, '').trim().split(/ +/).slice(2);
}

/** The left edge of the square in the picture that the README renders. */
async function renderedX({ kinora, at }) {
  expect(await kinora(...argumentsOf('render'))).toMatchObject({ status: 0, stderr: '' });
  const picture = await decode(at('hello.png'));
  const yellow = allPixels(picture).flatMap((pixel, index) => (`${pixel}` === `${YELLOW}` ? [index] : []));
  expect(picture).toMatchObject({ width: 480, height: 320 });
  expect(pixelAt(picture, 0, 0)).toEqual([0, 0, 0, 255]);
  expect(yellow).toHaveLength(40 * 40);
  return yellow[0] % picture.width;
}

describe("the README's game", () => {
  it('is played in a browser, and its saved log replays and renders', async (context) => {
    const page = await newTab(context);
    const project = await scratch({ 'hello.ts': GAME });
    const server = spawn(process.execPath, [CLI, ...argumentsOf('dev'), '--port', '0'], { cwd: project.folder });
    const ended = once(server, 'exit');
    onTestFinished(() => server.kill() && ended);
    const [address] = await Promise.race([once(server.stdout, 'data'), ended]);
    await page.goto(String(address).trim());
    await page.waitForFunction('globalThis.app?.world?.tick > 60');

    const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Save log').click()]);
    await download.saveAs(project.at(download.suggestedFilename()));
    const { status, stdout } = await project.kinora(...argumentsOf('replay'));
    expect(stdout).toMatch(/ok, (\d+) of \1 ticks verified/);
    expect(status).toBe(0);
    expect(await renderedX(project)).toBe(200);
  });

  it("stops at the tap in docs/replay.md's log, which fails once the game is changed", async () => {
    const log = pageAt('docs/replay.md').blocks.find(({ language }) => language === 'json').code;
    const project = await scratch({ 'hello.ts': GAME, 'hello.jsonl': log });
    expect(await project.kinora(...argumentsOf('replay'), '--update')).toMatchObject({ status: 0 });
    expect(await readFile(project.at('hello.jsonl'), 'utf8')).toContain('"hashes"');
    // The tap of tick 30 comes before that tick's move, so the square has gone 29/120 of its 200 points.
    expect(await renderedX(project)).toBe(148);

    await writeFile(project.at('hello.ts'), GAME.replace('moveBy(2,', 'moveBy(3,'));
    expect(await project.kinora(...argumentsOf('replay'))).toMatchObject({ status: 1 });
  });
});
