import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { expect, it, onTestFinished } from 'vitest';
import { loadGame, renderFrame } from '../../dist/node.js';
import { CLI } from '../support/scratch.ts';
import { eventually, isAlive, logOf, renderPath, servedGame } from '../support/served-game.ts';

async function serve(...flags) {
  const project = await servedGame();
  // In a group of its own, which a test can signal as a terminal or a service manager does.
  const options = { detached: true, stdio: ['ignore', 'pipe', 'ignore'] };
  const server = spawn(process.execPath, [CLI, 'serve', project.game, '--port', '0', ...flags], options);
  onTestFinished(() => server.kill('SIGKILL'));
  const exit = once(server, 'exit');
  const [url] = await once(createInterface(server.stdout), 'line');
  return { ...project, server, exit, url, ask: (path, init) => fetch(url + path, init) };
}

it('gives every good request the right picture or a 503, among bad and hanging ones', async () => {
  const { ask, game, url } = await serve('--jobs', '2', '--max-queue', '3', '--timeout', '5', '--max-body', '9999');
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const pictures = [];
  for (let n = 0; n < 8; n++) {
    pictures.push(await renderFrame(await loadGame(game), { tick: n, seed: n, params: { red: 20 * n } }));
  }
  // Each client asks until it has an answer other than 503, so that every kind of request is in fact served.
  const insist = async (path, init) => {
    for (;;) {
      const response = await ask(path, init?.());
      const body = Buffer.from(await response.arrayBuffer());
      if (response.status !== 503) return { status: response.status, body };
      expect(response.headers.get('retry-after')).toBe('1');
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  };
  const good = async (picture, n) => {
    for (let round = 0; round < 4; round++) {
      const answer = await insist(renderPath({ red: 20 * n }, `&tick=${n}&seed=${n}`));
      expect(answer).toEqual({ status: 200, body: picture });
    }
  };
  const chunked = () => ({ method: 'POST', body: new Blob([new Uint8Array(20_000)]).stream(), duplex: 'half' });
  const bad = [
    [504, renderPath({ vice: 'hang' })],
    [500, renderPath({ vice: 'exit' })],
    [504, 'replay', () => ({ method: 'POST', body: logOf({ params: { vice: 'hang' } }) })],
    [500, renderPath({ vice: 'throw' })],
    [400, renderPath({ red: 'x' })],
    [400, 'render?tick=x'],
    [413, 'replay', chunked],
  ].map(async ([status, path, init]) => expect((await insist(path, init)).status).toBe(status));
  await Promise.all([...bad, ...pictures.map(good)]);
  expect(await (await ask('health')).json()).toEqual({ ok: true, game: 'card', running: 0, waiting: 0 });
});

it.for(['SIGTERM', 'SIGINT'])('finishes what is under way when all of its processes get %s', async (signal) => {
  const { ask, begun, release, server, exit } = await serve('--jobs', '1', '--timeout', '100');
  const underWay = ask(renderPath({ vice: 'wait' }));
  const pid = await begun();
  process.kill(-server.pid, signal);
  await eventually(() =>
    ask('health').then(
      ({ ok }) => ok,
      () => false,
    ),
  ).toBe(false);
  await release();
  expect([(await underWay).status, await exit, await isAlive(pid)]).toEqual([200, [0, null], false]);
});

it('exits with 0 and leaves no process, though a game hangs', async () => {
  const { ask, begun, server, exit } = await serve('--jobs', '1', '--timeout', '3');
  const hanging = ask(renderPath({ vice: 'hang' }));
  const pid = await begun();
  server.kill('SIGTERM');
  expect([(await hanging).status, await exit, await isAlive(pid)]).toEqual([504, [0, null], false]);
});

it('stops a hung game when its client goes away, and when the server is killed outright', async () => {
  const { ask, begun, server, url, kinora, game } = await serve('--jobs', '1', '--timeout', '100');
  const taken = await kinora('serve', game, '--jobs', '1', '--port', new URL(url).port);
  expect(taken).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('it is in use') });

  const client = new AbortController();
  for (const end of [() => client.abort(), () => server.kill('SIGKILL')]) {
    ask(renderPath({ vice: 'hang' }), client.signal.aborted ? {} : { signal: client.signal }).catch(() => {});
    const pid = await begun();
    end();
    await eventually(() => isAlive(pid)).toBe(false);
  }
});
