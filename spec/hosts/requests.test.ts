import { httpOf } from 'kinora';
import { describe, expect, it, vi } from 'vitest';
import { Secret } from '../../core/effects/secret.ts';
import { Requests } from '../../hosts/common/requests.ts';
import { apiServer } from '../support/api-server.ts';
import { stage } from '../support/stage.ts';

const PASSWORD = 'p"a\\s&s=w +ö$&';

async function setUp(host = {}) {
  const server = await apiServer();
  const { world } = stage();
  const answers = [];
  const secrets = new Map([
    [1, PASSWORD],
    [2, 'two\nlines'],
    [3, ''],
  ]);
  const requests = new Requests({ secrets, base: server.url, answer: (input) => answers.push(input), ...host });
  const perform = () => Promise.all(world.takeEffects().map((effect) => requests.perform(effect)));
  const send = async (method, path, options) => {
    let response = null;
    httpOf(world)[method](path, options, (got) => (response = got));
    await perform();
    world.step(answers.slice(-1));
    return response;
  };
  return { ...server, world, answers, secrets, requests, perform, send };
}

describe('a host', () => {
  it('sends each method and each kind of body', async () => {
    const { send, seen } = await setUp();
    expect(await send('get', '/score')).toMatchObject({ ok: true, status: 200, json: { best: 7 }, error: null });
    await send('post', '/empty', { json: { a: ['雪'] } });
    await send('put', '/empty', { text: 'a,b', headers: { 'Content-Type': 'text/csv' } });
    await send('delete', '/empty', { form: { 'a b': [1, '&'], on: true, none: undefined } });
    expect(seen.map(({ method, headers, body }) => [method, headers['content-type'], body])).toEqual([
      ['GET', undefined, ''],
      ['POST', 'application/json', '{"a":["雪"]}'],
      ['PUT', 'text/csv', 'a,b'],
      ['DELETE', 'application/x-www-form-urlencoded', 'a+b=1&a+b=%26&on=true'],
    ]);
  });

  it('puts in a secret, escaped for its place', async () => {
    const { send, seen } = await setUp();
    const secret = new Secret(1);
    await send('post', '/empty', { json: { secret, empty: new Secret(3), forged: { secret: 1 } } });
    await send('post', '/empty', { form: { secret } });
    await send('post', '/empty', { text: ['<', secret, '>'], headers: { authorization: ['Bearer ', secret] } });
    expect(JSON.parse(seen[0].body)).toEqual({ secret: PASSWORD, empty: '', forged: { secret: 1 } });
    expect([...new URLSearchParams(seen[1].body)]).toEqual([['secret', PASSWORD]]);
    expect([seen[2].body, seen[2].headers.authorization]).toEqual([`<${PASSWORD}>`, `Bearer ${PASSWORD}`]);
  });

  it('has read a secret by the time that perform returns', async () => {
    const { send, seen, secrets } = await setUp();
    const sent = send('post', '/empty', { text: new Secret(1) });
    secrets.clear();
    await sent;
    expect(seen[0].body).toBe(PASSWORD);
  });

  it('answers with only the headers that were asked for, and text in its own character set', async () => {
    const { send } = await setUp();
    const { headers } = await send('get', '/score', { responseHeaders: ['ETag'] });
    expect(headers).toEqual({ 'content-type': 'application/json', etag: 'v7' });
    expect((await send('get', '/latin')).text).toBe('é');
  });

  it.for([
    ['/missing', {}, { status: 404, error: null, text: 'no' }],
    ['/dropped', {}, { status: 0, error: 'network' }],
    ['/silent', { timeout: 0.05 }, { error: 'timeout' }],
    ['/stalled', { timeout: 0.2 }, { error: 'timeout' }],
    ['/packed', {}, { error: 'too-large' }],
    ['/score', { maxBytes: 9 }, { error: 'too-large' }],
  ])('gives the failure of %s as a value', async ([path, options, expected]) => {
    expect(await (await setUp()).send('get', path, options)).toMatchObject({ ok: false, ...expected });
  });

  it('accepts a body of exactly maxBytes, and a time-out of years', async () => {
    expect((await (await setUp()).send('get', '/score', { maxBytes: 10, timeout: 1e9 })).ok).toBe(true);
  });

  it('sends nothing that is invalid, and its answers quote no part of a request', async () => {
    const fetch = vi.fn(() => Promise.reject(new Error('cannot send hunter2')));
    const { send, url, answers } = await setUp({ fetch });
    await send('get', '/score', { headers: { key: new Secret(2) } });
    await send('post', '/score', { json: new Secret(9) });
    await send('get', url.replace('//', '//me:hunter2@'));
    await send('get', 'data:,hunter2');
    await send('get', 'http://[hunter2');
    expect(fetch).not.toHaveBeenCalled();
    await send('get', '/score');
    expect(answers.map(({ value }) => value.error)).toEqual([...Array(5).fill('invalid'), 'network']);
    expect(JSON.stringify(answers)).not.toMatch(/hunter2|lines/);
  });

  it.for(['cancel', 'destroy'])('closes the connection on %s, and gives no answer', async (how) => {
    const { world, requests, perform, seen, answers } = await setUp();
    const request = httpOf(world).get('/silent');
    const ended = perform();
    await expect.poll(() => seen.length).toBe(1);
    if (how === 'cancel') request.cancel();
    else requests.destroy();
    await Promise.all([perform(), ended]);
    await expect.poll(() => seen[0].isClosed).toBe(true);
    expect(answers).toEqual([]);
  });
});
