// `--redis` and `kinora worker`, with a real Redis. Callers and workers each have their own copy of the game.

import { cp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { describe, expect, it } from 'vitest';
import { contractFor } from '../../tools/farm/contracts.ts';
import { orderKey, PREFIX, repliesKey } from '../../tools/farm/keys.ts';
import { pack, unpack } from '../../tools/farm/parcel.ts';
import { Turns } from '../../tools/farm/turns.ts';
import { endOf, eventually, PASSWORD, startFarm } from '../support/farm.ts';
import { logOf, SOURCE, square } from '../support/planted.ts';
import { CLI, run, scratch } from '../support/scratch.ts';

/** A copy of the small game. `onTap` runs at each tap, with `taps` counted. */
async function copy(onTap = '', files = {}) {
  const source = SOURCE.replace('{ defineGame', '{ assetGroup, loggerOf, defineGame')
    .replace("foe: texture('foe.png')", "later: assetGroup({ foe: texture('foe.png') })")
    .replace('taps++;', `taps++; ${onTap}`);
  const pictures = { 'hero.png': await square(255, 200, 0), 'foe.png': await square(0, 100, 255) };
  const logs = { 'logs/0.jsonl': logOf(), 'logs/1.jsonl': logOf(5), 'logs/3.jsonl': logOf(10, 20, 30) };
  return scratch({ 'game.ts': source, ...pictures, ...logs, ...files });
}

/** In a worker's process, it says so and then waits for a file `go` beside the game. */
const STALL = `if (process.send) {
  console.log('stalled');
  while (!require('node:fs').existsSync(new URL('go', import.meta.url))) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
}`;

const REPLAY = ['replay', 'game.ts', 'logs', '--json'];
const PATIENT = ['--wait', '100'];
const errorsIn = ({ stdout }) => JSON.parse(stdout).results.map(({ ok, error }) => error ?? ok);

async function filesOf({ folder }) {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  const paths = entries.filter((entry) => entry.isFile()).map(({ parentPath, name }) => `${parentPath}/${name}`);
  const contentOf = async (path) => (await readFile(path, 'latin1')).replace(/ time="[\d.]+"/g, '');
  return Promise.all(paths.sort().map(async (path) => [path.slice(folder.length), await contentOf(path)]));
}

describe('a farm', () => {
  it('gives each of 200 results once, as a local run does, though a worker is killed half way', async (context) => {
    const farm = await startFarm(context);
    const logs = Array.from({ length: 200 }, (_, at) => [
      `many/${String(at).padStart(3, '0')}.jsonl`,
      (at === 100 ? logOf(5, 15, 25) : logOf(1 + (at % 50))).replace('"game"', `"seed":${at},"game"`),
    ]);
    const game = `if (taps === 3) { ${STALL} }`;
    const rig = await copy(game, Object.fromEntries(logs));
    const copies = [await copy(game), await copy(game)];
    const workers = await Promise.all(copies.map((each) => farm.worker(each)));
    const redis = await farm.client();
    const call = farm.call(rig, 'replay', 'game.ts', 'many', '--json', ...PATIENT);

    let mostOrders = 0;
    const victim = await eventually(async () => {
      mostOrders = Math.max(mostOrders, (await redis.keys(orderKey('*'))).length);
      return workers.find(({ stderr }) => stderr.includes('stalled')) ?? expect.fail('none has the 100th log yet');
    });
    await victim.kill();
    await Promise.all(copies.map(({ at }) => writeFile(at('go'), '')));

    const farmed = await endOf(call);
    expect(JSON.parse(farmed.stdout).results.map(({ log }) => log)).toEqual(logs.map(([name]) => name));
    expect(farmed).toEqual({ ...(await rig.kinora('replay', 'game.ts', 'many', '--json')), status: 0 });
    expect(workers.find((worker) => worker !== victim).stderr).toContain('stalled');
    expect(mostOrders).toBeLessThanOrEqual(4);
    expect((await redis.keys('*')).filter((key) => /:(order|log|replies):/.test(key))).toEqual([]);
  });

  it('says and writes what a local run does, for two callers at once', async (context) => {
    const farm = await startFarm(context);
    const game = "loggerOf(world).info('tap'); Math.random(); if (taps === 4) throw new Error('four');";
    const files = { 'logs/4.jsonl': logOf(5, 15, 25, 35), 'logs/bad.jsonl': 'broken\n\n' };
    const [local, remote] = [await copy(game, files), await copy(game, files)];
    await farm.worker(await copy(game), '--jobs', '2');
    await Promise.all([local, remote].map(({ at }) => cp(at('logs/3.jsonl'), at('play.jsonl'))));
    const commands = [
      'replay game.ts logs --update --frames 15,end --report report --junit results.xml',
      'render game.ts --log play.jsonl --ticks 0:40 --out frames/%02d.png',
    ].map((line) => line.split(' '));

    const farmed = await Promise.all(commands.map((words) => endOf(farm.call(remote, ...words, ...PATIENT))));
    expect(farmed).toEqual(await Promise.all(commands.map((words) => local.kinora(...words))));
    expect(farmed[0].stderr).toContain('four (game.ts:11:');
    const written = await filesOf(remote);
    expect(written.map(([path]) => path)).toEqual(
      expect.arrayContaining(['/frames/40.png', '/logs/3.frames/0015.png']),
    );
    expect(written).toEqual(await filesOf(local));
  });

  it('loses only its own log to a game that hangs, or ends its process', async (context) => {
    const farm = await startFarm(context);
    const rig = await copy('if (world.tick === 5) process.exit(9); while (taps === 3);');
    await farm.worker(rig, '--timeout', '10');
    expect(errorsIn(await endOf(farm.call(rig, ...REPLAY, ...PATIENT)))).toEqual([
      true,
      'the process that ran the game ended, with status 9',
      'the game took more than 10 s, and was stopped',
    ]);
  });

  it('gives up on a log that is the death of every worker', async (context) => {
    const farm = await startFarm(context);
    const rig = await copy(`if (world.tick === 5) { ${STALL} }`);
    const call = farm.call(rig, ...REPLAY, ...PATIENT);
    for (let count = 0; count < 3; count++) {
      const worker = await farm.worker(rig, '--jobs', '2');
      await worker.says('stalled');
      await worker.kill();
    }
    await farm.worker(rig);
    expect(errorsIn(await endOf(call))).toEqual([true, 'it was tried 3 times, and each worker was lost', true]);
  });

  it('outlasts a Redis that comes back empty, and a worker finishes its job on SIGTERM', async (context) => {
    const farm = await startFarm(context);
    const rig = await copy(`if (taps === 3) { ${STALL} }`);
    const worker = await farm.worker(rig);
    const call = farm.call(rig, 'render', 'game.ts', '--log', 'logs/3.jsonl', '--ticks', '0:60:2', '--out', 'f/%d.png');
    await worker.says('stalled');
    await farm.stopRedis();
    await worker.says('is away');
    await farm.startRedis();
    await writeFile(rig.at('go'), '');
    expect([await call.status, (await readdir(rig.at('f'))).length]).toEqual([0, 31]);

    worker.stderr = '';
    await rm(rig.at('go'));
    const last = farm.call(rig, 'replay', 'game.ts', 'logs/3.jsonl');
    await worker.says('stalled');
    worker.signal('SIGTERM');
    await writeFile(rig.at('go'), '');
    expect([await last.status, await worker.status]).toEqual([0, 0]);
  });

  it('ends a run whose Redis stays away, and lets a worker stop', async (context) => {
    const farm = await startFarm(context);
    const rig = await copy(STALL);
    const worker = await farm.worker(rig);
    const call = farm.call(rig, ...REPLAY, '--wait', '2');
    await worker.says('stalled');
    await farm.stopRedis();
    worker.signal('SIGTERM');
    expect(await endOf(call)).toMatchObject({ status: 2, stderr: expect.stringMatching(/error: .* does not answer/) });
    expect(await worker.status).toBe(0);
  });

  it('has only what expires after a caller is killed', async (context) => {
    const farm = await startFarm(context);
    const call = farm.call(await copy(), ...REPLAY, ...PATIENT);
    await call.says('there is no worker');
    const redis = await farm.client();
    const lasting = async () => {
      const keys = await redis.keys('*');
      const lives = await Promise.all(keys.map((key) => redis.ttl(key)));
      return keys.filter((_, at) => lives[at] === -1);
    };
    await eventually(async () => expect(await redis.keys(`${PREFIX}:*:wait`)).toHaveLength(1));
    await eventually(async () => expect(await lasting()).toEqual([]));
    await call.kill();
    expect(await lasting()).toEqual([]);
  });
});

describe('a worker', () => {
  it('of another build refuses the jobs, and leaves them to the right one', async (context) => {
    const farm = await startFarm(context);
    const rig = await copy();
    const others = [await copy('hero.y++;'), await copy('', { 'foe.png': await square(1, 2, 3) })];
    const [newCode, newAsset] = await Promise.all(others.map((other) => farm.worker(other)));
    expect(await endOf(farm.call(rig, ...REPLAY, '--wait', '3'))).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(
        /error: .* different build of "hop": it differs in (code, or assets|assets, or code)/,
      ),
    });
    await newCode.says('different build: it differs in code');
    await newAsset.says('different build: it differs in assets');
    await farm.worker(await copy());
    expect(errorsIn(await endOf(farm.call(rig, ...REPLAY, ...PATIENT)))).toEqual([true, true, true]);
  });

  it('stops when its assets change, and does no job with them', async (context) => {
    const farm = await startFarm(context);
    const stale = await copy();
    const worker = await farm.worker(stale);
    await writeFile(stale.at('hero.png'), await square(1, 2, 3));
    const call = farm.call(await copy(), 'replay', 'game.ts', 'logs', ...PATIENT);
    expect(await endOf(worker)).toMatchObject({ status: 2, stderr: expect.stringContaining('assets have changed') });
    await call.says('there is no worker');
    expect(call.stdout).toBe('');
  });

  it('refuses an order that brings code', async (context) => {
    const farm = await startFarm(context);
    const rig = await copy();
    const worker = await farm.worker(rig);
    const redis = await farm.client();
    const { Queue } = await import('bullmq');
    const against = { path: 'other.ts', file: 'other.ts', code: "console.log('it ran')" };
    const input = { log: { name: 'log', bytes: Buffer.from(logOf()) }, against };
    await redis.set(
      orderKey('run-1'),
      await pack({ job: 'examine', input, there: { cwd: '', folder: '', module: '' } }),
    );
    const connection = { url: farm.url };
    const queue = new Queue(/build (\w+)/.exec(worker.stdout)[1], { connection, prefix: PREFIX });
    await queue.add('examine', {}, { jobId: 'run-1' });
    await queue.close();
    const [, reply] = await redis.blpopBuffer(repliesKey('run'), 0);
    expect((await unpack(reply)).verdict.failure.message).toContain('refused');
    expect(worker.stderr).not.toContain('it ran');
  });

  it('does a job alone only between the others', async () => {
    const turns = new Turns();
    const story = [];
    const work = (name) => async () => {
      story.push(`+${name}`);
      await new Promise(setImmediate);
      story.push(`-${name}`);
      if (name === 'X') throw new Error('lost');
    };
    await Promise.allSettled([...'abXcd'].map((name) => turns.take(name === 'X', work(name))));
    expect(story.join('')).toBe('+a+b-a-b+X-X+c+d-c-d');
  });
});

describe('a caller', () => {
  it('takes no result that would have it write a file it has not asked for', () => {
    const order = { log: { name: 'a.jsonl', bytes: Buffer.from(logOf()) }, frames: ['end'] };
    const good = { result: { log: 'a.jsonl' }, pictures: [{ tick: 60 }] };
    const changes = [
      {},
      { pictures: [{ tick: '../60' }] },
      { pictures: [{ tick: 59 }] },
      { rehashed: 'text' },
      { evidence: { snapshots: [{ tick: '../1' }] } },
    ];
    const { fits } = contractFor('examine');
    expect(changes.filter((change) => fits({ ...good, ...change }, order))).toEqual([{}]);
    const shotsFit = (moments) =>
      contractFor('frames').fits({ shots: moments.map((moment) => ({ moment })) }, { moments: [1, 2] });
    expect([[1, 2], [1], [1, 3], [1, 2, undefined]].filter(shotsFit)).toEqual([[1, 2]]);
  });

  it('exits with 2 if the farm cannot be used, and never shows the password', async (context) => {
    const farm = await startFarm(context);
    const rig = await copy();
    const refusal = async (url, ...words) => {
      const { status, stdout, stderr } = await rig.kinora(...words, '--redis', url);
      expect([status, stdout, stderr]).toEqual([2, '', expect.not.stringContaining('sesame')]);
      return stderr;
    };
    expect(await refusal(farm.url, ...REPLAY, '--wait', '1')).toContain('there is no worker for "hop"');
    expect(await refusal(farm.url, ...REPLAY, '--against', 'game.ts')).toContain('cannot be used with');
    expect(await refusal(farm.url.replace('open', 'shut'), ...REPLAY)).toContain('WRONGPASS');
    expect(await refusal(farm.url.replace(encodeURIComponent(PASSWORD), PASSWORD), ...REPLAY)).toContain(
      'must be a URL',
    );
    await farm.stopRedis();
    expect(await refusal(farm.url, 'worker', 'game.ts')).toContain('ECONNREFUSED');
  });

  it('needs the optional packages only for --redis', async (context) => {
    const { url } = await startFarm(context);
    const { folder } = await copy('', {
      'hide.mjs': "import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);",
      'hooks.mjs':
        'export const resolve = (name, at, next) => next(name.replace(/^(bullmq|ioredis)$/, "./absent"), at);',
    });
    const replay = (...flags) => run(process.execPath, ['--import', './hide.mjs', CLI, ...REPLAY, ...flags], folder);
    expect(await replay()).toMatchObject({ status: 0 });
    expect(await replay('--redis', url)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('npm install bullmq ioredis'),
    });
  });
});
