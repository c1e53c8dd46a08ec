import { httpOf } from 'kinora';
import { describe, expect, it } from 'vitest';
import { Secret } from '../../../core/effects/secret.ts';
import { stage, thrownBy } from '../../support/stage.ts';

function answered(value) {
  const { world } = stage();
  const heard = [];
  httpOf(world).get('/a', (response) => heard.push(response));
  world.step([{ type: 'answer', id: 1, value }]);
  return heard[0];
}

describe('a request', () => {
  it('is plain JSON, in which only a Secret becomes a handle', () => {
    const { world } = stage();
    const json = { real: new Secret(3), forged: [{ secret: 3 }, { handle: 3 }] };
    httpOf(world).post('/a', { json, headers: { Authorization: ['Bearer ', new Secret(4)], Skipped: undefined } });
    const [effect] = world.takeEffects();
    expect(JSON.parse(JSON.stringify(effect))).toStrictEqual({ ...effect });
    expect(effect.body.parts).toEqual(['{"real":', { secret: 3 }, ',"forged":[{"secret":3},{"handle":3}]}']);
    expect(effect.headers).toEqual([['authorization', ['Bearer ', { secret: 4 }]]]);
  });

  it('that is cancelled never calls back, and tells the host once', () => {
    const { world } = stage();
    const request = httpOf(world).delete('/a', () => expect.unreachable());
    request.cancel();
    request.cancel();
    world.step([{ type: 'answer', id: 1, value: { status: 200 } }]);
    expect(world.takeEffects().slice(1)).toEqual([{ type: 'http', tick: 0, action: 'cancel', request: 1 }]);
  });

  it.for([
    ['GET', { text: 'a' }, 'a GET has no body'],
    ['PATCH', {}, 'method must be one of GET, POST, PUT, DELETE'],
    ['PUT', { text: 'a', json: 1 }, 'Give text or json, and not both'],
    ['PUT', { body: 'a' }, 'an option must be one of'],
    ['PUT', { timeout: 0 }, 'timeout must be more than 0'],
    ['PUT', { text: { secret: 1 } }, 'text must be a string, a Secret'],
    ['PUT', { form: { a: { secret: 1 } } }, 'form.a must be text, a number or a Secret'],
    ['GET', { responseHeaders: ['Set-Cookie'] }, 'set-cookie cannot be read'],
    ['GET', { headers: { Key: 'hunter2\r\nOther: 1' } }, 'headers.Key holds a line break'],
    ['GET', { headers: { 'Key: hunter2': '' } }, "a header's name is"],
    ['GET', { headers: { Key: { is: 'hunter2' } } }, 'headers.Key must be a string'],
    ['GET', { headers: [['Key', 'hunter2']] }, 'headers must be a plain object'],
  ])('%s with %j is refused at the call, and no header is shown', ([method, options, message]) => {
    const { world } = stage();
    const error = thrownBy(() => httpOf(world).request(method, '/a', options));
    expect(error.message).toContain(message);
    expect(error.message).not.toContain('hunter2');
    expect(world.takeEffects()).toEqual([]);
  });

  it('refuses options after the callback, which would otherwise be lost', () => {
    expect(() => httpOf(stage().world).get('/a', () => {}, {})).toThrow('the options come before the callback');
  });
});

describe('an answer written by hand', () => {
  it('may give text, JSON or a failure', () => {
    expect(answered({ status: 201, json: { a: 1 } })).toMatchObject({ ok: true, text: '{"a":1}', json: { a: 1 } });
    expect(answered({ status: 500, text: 'no', headers: { ETag: 'x' } })).toEqual({
      ok: false,
      status: 500,
      headers: { etag: 'x' },
      text: 'no',
      json: undefined,
      error: null,
      message: 'the server answered 500',
    });
    expect(answered({ error: 'timeout' })).toMatchObject({ ok: false, status: 0, error: 'timeout' });
  });

  it.for([
    undefined,
    {},
    { status: '200' },
    { error: 'slow' },
    { status: 200, body: 'x' },
    { status: 200, text: '', json: 1 },
  ])('is refused if it is %j', (value) => {
    expect(() => answered(value)).toThrow(/^tick 1, the answer to effect 1: .* must be /);
  });
});
