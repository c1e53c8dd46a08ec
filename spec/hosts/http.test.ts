import { readFile, symlink, writeFile } from 'node:fs/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createRequestHandler, loadGame, renderFrame, replayLog } from '../../dist/node.js';
import { eventually, isAlive, logOf, renderPath, servedGame } from '../support/served-game.ts';

const end = (tick) => ({ tick, type: 'end' });
const bytesOf = async (response) => Buffer.from(await response.arrayBuffer());
const refusalOf = async (response) => ({ status: response.status, ...(await response.json()) });
const asJson = (value) => ({ method: 'POST', body: JSON.stringify(value), headers: JSON_TYPE });
const JSON_TYPE = { 'content-type': 'application/json' };

async function open(project, options = {}) {
  const errors = [];
  const onError = (message) => errors.push(message);
  const handler = await createRequestHandler(project.game, { jobs: 1, timeoutMs: 100_000, onError, ...options });
  onTestFinished(handler.close);
  const ask = (path, init) => handler(new Request(`http://localhost/any/prefix/${path}`, { duplex: 'half', ...init }));
  return {
    ...project,
    handler,
    errors,
    ask,
    post: (path, body, init) => ask(path, { method: 'POST', body, ...init }),
    health: async () => (await ask('health')).json(),
    local: async (options) => renderFrame(await loadGame(project.game), options),
  };
}

const site = async (options, files) => open(await servedGame(files), options);

describe('a request', () => {
  it('gets the picture that a local render gives', async () => {
    const { ask, post, local, at } = await site();
    const cases = [
      ['render', {}],
      [renderPath({ red: 200 }, '&tick=5&seed=-3&scale=2.5'), { params: { red: 200 }, tick: 5, seed: -3, scale: 2.5 }],
      ['render/?size=40x10&transparent', { size: { width: 40, height: 10 }, transparent: true }],
      ['render?format=jpeg&quality=20', { format: 'jpeg', quality: 20 }],
      ['render?format=webp&transparent=false', { format: 'webp' }],
    ];
    for (const [path, options] of cases) {
      const response = await ask(path);
      expect(response.headers.get('content-type')).toBe(`image/${options.format ?? 'png'}`);
      expect(await bytesOf(response)).toEqual(await local(options));
    }

    const log = logOf({ seed: 4 }, { tick: 2, type: 'resize', width: 20, height: 8 }, end(7));
    await writeFile(at('play.jsonl'), log);
    const expected = await local({ log: at('play.jsonl'), scale: 2 });
    expect(await bytesOf(await post('render?scale=2', log))).toEqual(expected);
    expect(await bytesOf(await post('render?scale=2', log, { headers: JSON_TYPE }))).toEqual(expected);
    expect(await bytesOf(await ask('render', asJson({ log, scale: 2 })))).toEqual(expected);

    const head = await ask('render', { method: 'HEAD' });
    expect([head.body, Number(head.headers.get('content-length'))]).toEqual([null, (await local({})).length]);
  });

  it('gets a verdict on its log, with the watched values and what the game was started with', async () => {
    const { post, at, game } = await site({}, { 'play.jsonl': logOf({ seed: 4, params: { red: 2 } }, end(9)) });
    const { hash } = await replayLog(await loadGame(game), at('play.jsonl'), { update: true });
    const log = await readFile(at('play.jsonl'), 'utf8');
    const verdict = async (path, text) => (await post(path, text)).json();
    expect(await verdict('replay?seed=4', log)).toEqual({
      ...{ ok: true, ticks: 9, verifiedTicks: 9, hash, warnings: [], watches: { score: 92 } },
      start: { seed: 4, params: { red: 2 }, tickRate: 60, visibleSize: { width: 16, height: 8 }, stored: {} },
    });
    expect(await verdict('replay?seed=5', log)).toMatchObject({ ok: false, divergedAt: 0 });
    expect(await verdict('replay', log.replace('"red":2', '"red":99'))).toMatchObject({ ok: false, divergedAt: 0 });
    for (const vice of ['throw', 'reject']) {
      const thrown = await verdict('replay', logOf({ params: { vice } }, end(1)));
      expect(thrown).toMatchObject({ ok: false, watches: null, error: expect.stringMatching(/ENOENT|broken promise/) });
      expect(thrown.error).not.toMatch(/tést|\n +at /);
    }
  });

  it('that is wrong is told why', async () => {
    const { ask, errors } = await site({ maxTicks: 100, maxPixels: 10_000, maxBodyBytes: 50_000 });
    const post = (body, headers) => ({ method: 'POST', body, headers });
    const resize = { tick: 1, type: 'resize', width: 900, height: 900 };
    const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(999)) });
    const cases = [
      ['other', {}, 404, 'not-found', '/render'],
      ['replay', {}, 405, 'wrong-method', 'POST'],
      ['render?game=other.ts', {}, 400, 'bad-request', 'no field "game"'],
      ['render?log=play.jsonl', {}, 400, 'bad-request', 'body of a POST'],
      ['render', asJson({ out: 'x.png' }), 400, 'bad-request', 'no field "out"'],
      ['render', post('{"__proto__":1}', JSON_TYPE), 400, 'bad-request', 'no field "__proto__"'],
      ['render', asJson([]), 400, 'bad-request', 'an object of fields'],
      ['render', post('{"tick":', JSON_TYPE), 400, 'bad-request', 'the body:1:9'],
      ['render?tick=1', asJson({ tick: 2 }), 400, 'bad-request', 'tick is given twice'],
      ['render?tick=-1', {}, 400, 'bad-request', 'tick must be 0 or more'],
      ['render?tick=', {}, 400, 'bad-request', 'tick must be a whole number'],
      ['render?seed=1.5', {}, 400, 'bad-request', 'seed must be a whole number'],
      ['render?scale=0', {}, 400, 'bad-request', 'scale must be more than 0'],
      ['render?quality=101', {}, 400, 'bad-request', 'quality must be 100 or less'],
      ['render?format=rgba', {}, 400, 'bad-request', 'format must be one of'],
      ['render?transparent=no', {}, 400, 'bad-request', 'true or false'],
      ['render?size=0x5', {}, 400, 'bad-request', 'WIDTHxHEIGHT'],
      ['render', asJson({ size: { width: 2, height: 0 } }), 400, 'bad-request', 'size.height'],
      ['render?size=5x5&scale=1', {}, 400, 'bad-request', 'not both'],
      ['render?params={', {}, 400, 'bad-request', 'params:1:2'],
      [`render?params=${'['.repeat(9000)}${']'.repeat(9000)}`, {}, 400, 'bad-request', 'nested'],
      ['replay', post(''), 400, 'bad-request', 'there is no log'],
      ['replay?tick=1', post(logOf({})), 400, 'bad-request', 'no field "tick"'],
      [renderPath({ red: 'x' }), {}, 400, 'bad-params', 'params: red'],
      ['replay', post(logOf({}, { tick: 1, type: 'nod' })), 400, 'bad-log', 'log:2:'],
      ['replay', asJson({ log: '../play.jsonl' }), 400, 'bad-log', 'log:1:1'],
      ['replay', post(logOf({ game: 'other' })), 400, 'bad-log', 'of the game "other"'],
      ['render', post(logOf({ params: { red: 'x' } })), 400, 'bad-log', 'log:1: params: red'],
      ['render?tick=101', {}, 400, 'over-limit', 'the limit is 100'],
      ['render', post(logOf({}, end(101))), 400, 'over-limit', 'last tick is 101'],
      ['replay', post(logOf({}, end(101))), 400, 'over-limit', 'last tick is 101'],
      ['replay', post(logOf({ tickRate: 1e-9 })), 400, 'over-limit', 'tickRate'],
      ['render?size=101x100', {}, 400, 'over-limit', '101 × 100'],
      ['render?scale=10', {}, 400, 'over-limit', '160 × 80'],
      ['render', post(logOf({ visibleSize: { width: 1e5, height: 1 } })), 400, 'over-limit', '100000 × 1'],
      ['render', post(logOf({}, resize)), 400, 'over-limit', '900 × 900'],
      ['replay', post('', { 'content-length': '50001' }), 413, 'large-body', '50000'],
      ['replay', post(endless, { 'content-length': '5' }), 413, 'large-body', '50000'],
      ['replay', post('x', { 'content-encoding': 'gzip' }), 415, 'encoded-body', 'Content-Encoding'],
    ];
    for (const [path, init, status, code, cause] of cases) {
      expect
        .soft(await refusalOf(await ask(path, init)))
        .toEqual({ status, code, error: expect.stringContaining(cause) });
    }
    expect((await ask('render', { method: 'PUT' })).headers.get('allow')).toBe('GET, HEAD, POST');
    expect(errors).toEqual([]);
  });

  it("cannot make the game read outside its package, and is shown none of the server's paths", async () => {
    const { ask, at, local, errors } = await site({}, { 'secret.txt': '77', 'app/.env': '77', 'app/art/b.txt': '77' });
    await symlink(at('secret.txt'), at('app/link.txt'));
    const expected = await local({ params: { file: '../secret.txt' } });
    expect(await bytesOf(await ask(renderPath({ file: 'art/b.txt' })))).toEqual(expected);
    for (const file of ['../secret.txt', '../missing.txt', at('secret.txt'), '.env', 'link.txt']) {
      const { error } = await refusalOf(await ask(renderPath({ file })));
      expect(error).toMatch(/^(\[path]|[\w./]+): it is hidden or outside/);
    }
    expect((await refusalOf(await ask(renderPath({ file: 'c.txt' })))).error).toBe('c.txt: there is no such file');

    const thrown = await refusalOf(await ask(renderPath({ vice: 'throw' })));
    expect(thrown).toMatchObject({ status: 500, code: 'game-failed', error: expect.stringContaining('ENOENT') });
    expect(thrown.error).not.toMatch(/tést|\/|\n/);
    expect(errors.at(-1)).toMatch(/game\.ts:\d+/);
  });
});

describe('an ETag', () => {
  it('gives 304 with no work, until the request, an asset or the code changes', async () => {
    const first = await site({ maxQueue: 0 }, { 'app/b.txt': '20' });
    const { ask, at, begun, release, game } = first;
    const tagOf = async (path, { ask } = first) => (await ask(path)).headers.get('etag');
    const statusOf = async (path, tag) => (await ask(path, { headers: { 'if-none-match': tag } })).status;
    const other = renderPath({ file: 'b.txt' });
    const [tag, otherTag] = [await tagOf('render?tick=1&seed=2'), await tagOf(other)];
    expect(await statusOf('render?tick=2&seed=2', tag)).toBe(200);

    // Its one place is taken, so any work would be refused.
    const waiting = ask(renderPath({ vice: 'wait' }));
    await begun();
    expect(await statusOf('render?seed=2&tick=1', `"x", W/${tag}`)).toBe(304);
    expect(await statusOf(other, otherTag)).toBe(304);
    await release();
    await waiting;

    await writeFile(at('app/b.txt'), '21');
    expect([await statusOf(other, otherTag), await statusOf('render?tick=1&seed=2', tag)]).toEqual([200, 304]);
    await first.handler.close();
    expect(await tagOf('render?tick=1&seed=2', await open(first))).toBe(tag);
    await writeFile(game, (await readFile(game, 'utf8')).replace('% 12', '% 11'));
    expect(await tagOf('render?tick=1&seed=2', await open(first))).not.toBe(tag);
  });
});

describe('the queue', () => {
  it('counts bodies in flight, answers 503 when full, and frees the place of a client that goes away', async () => {
    const { ask, post, begun, health, errors } = await site({ maxQueue: 2 });
    const clients = [0, 1, 2].map(() => new AbortController());
    const hanging = ask(renderPath({ vice: 'hang' }), { signal: clients[0].signal });
    const pid = await begun();
    const waiting = ask('render', { signal: clients[1].signal });
    const sending = post('replay', new ReadableStream(), { signal: clients[2].signal });
    await eventually(health).toEqual({ ok: true, game: 'card', running: 1, waiting: 2 });
    const refused = await ask('render');
    expect([refused.status, refused.headers.get('retry-after')]).toEqual([503, '1']);

    for (const client of clients.slice(1)) client.abort();
    await Promise.all([waiting, sending]);
    expect(await health()).toMatchObject({ running: 1, waiting: 0 });
    const next = ask('render');
    clients[0].abort();
    expect([(await hanging).status, (await next).status, await isAlive(pid), errors]).toEqual([499, 200, false, []]);
  });

  it('gives up on a body that does not come', async () => {
    const { post } = await site({ timeoutMs: 50 });
    expect(await refusalOf(await post('replay', new ReadableStream()))).toMatchObject({ status: 408 });
  });

  it('is finished by close, which refuses newcomers and leaves no process', async () => {
    const { ask, begun, release, handler, health } = await site();
    const underWay = [ask(renderPath({ vice: 'wait' })), ask('render')];
    const pid = await begun();
    await eventually(health).toMatchObject({ running: 1, waiting: 1 });
    const closed = handler.close();
    expect([(await ask('render')).status, (await ask('health')).status]).toEqual([503, 503]);
    await release();
    await closed;
    expect((await Promise.all(underWay)).map(({ status }) => status)).toEqual([200, 200]);
    expect(await isAlive(pid)).toBe(false);
  });
});

describe('a game', () => {
  it('that exits, eats memory or leaves something behind costs no other request', async () => {
    const { ask, local, begun } = await site({ maxMemoryBytes: 400 * 2 ** 20 });
    const expected = await local({});
    const processNow = () => ask(renderPath({ vice: 'announce' })).then(begun);
    let pid = await processNow();
    expect(await processNow()).toBe(pid);
    for (const [vice, status] of Object.entries({ exit: 500, eat: 500, timer: 200, global: 200 })) {
      const [bad, good] = await Promise.all([ask(renderPath({ vice })), ask('render')]);
      expect([vice, bad.status, await bytesOf(good), await isAlive(pid)]).toEqual([vice, status, expected, false]);
      pid = await processNow();
    }
    process.kill(pid, 'SIGKILL');
    await eventually(() => isAlive(pid)).toBe(false);
    expect(await bytesOf(await ask('render'))).toEqual(expected);
  });

  it('that cannot be loaded, like a limit that makes no sense, is an error at the start', async () => {
    const { at, game } = await servedGame({ 'none.ts': 'export const game = 1;' });
    await expect(createRequestHandler(at('none.ts'), { jobs: 1 })).rejects.toThrow('it has no default export');
    await expect(createRequestHandler(game, { maxQueue: -1 })).rejects.toThrow('maxQueue must be 0 or more');
  });

  it('may come from loadGame, and an asset that it lacks is told at the start', async () => {
    const project = await servedGame();
    await writeFile(project.game, (await readFile(project.game, 'utf8')).replace('shade.txt', 'gone.txt'));
    const { errors } = await open({ ...project, game: await loadGame(project.game) });
    expect(errors).toEqual(['gone.txt: there is no such file']);
  });
});
