import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { defineGame, parseLog, Scene, startGame, startRecording, startReplay, text } from 'kinora';
import { describe, expect, it } from 'vitest';
import * as z from 'zod/mini';
import { ENGINE_VERSION } from '../../../core/replay/provenance.ts';
import everything from '../../../golden/games/everything.ts';
import { ROOT } from '../../support/golden.ts';
import { anyInput } from '../../support/inputs.ts';
import { bytesOf, SIZE } from '../../support/stage.ts';

const HEADER = '{"format":"kinora-replay","version":1,"game":"walk","seed":7}';
const KEY = '{"tick":30,"type":"keydown","key":"é"}';
const END = '{"tick":120,"type":"end"}';

const walk = (stride = 1) =>
  defineGame({
    name: 'walk',
    size: SIZE,
    assets: { note: text('note.txt') },
    params: z.object({ from: z._default(z.number(), 0) }),
    start(world, _, { from }) {
      const scene = Object.assign(new Scene(), { x: from });
      scene.addListener({ onKeyPressed: (key) => Object.assign(scene, { x: key === '!' ? NaN : scene.x + stride }) });
      world.director.runWithScene(scene);
    },
  });
const read = () => bytesOf('hello');

async function recordWalk(options = {}) {
  const recorder = await startRecording(walk(), { read, seed: 7, params: { from: 5 }, ...options });
  for (let tick = 1; tick <= 150; tick++) recorder.step(tick === 70 ? [{ type: 'keydown', key: 'é' }] : []);
  return recorder;
}

async function playOut(game, log, options = { read }) {
  const replayer = await startReplay(game, parseLog(log, 'play.jsonl'), options);
  while (!replayer.isDone) replayer.step();
  return replayer;
}

describe('a recording', () => {
  it('has a full header, and about one line of hashes a second', async () => {
    const lines = (await recordWalk())
      .end()
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines[0]).toEqual({
      ...JSON.parse(HEADER),
      tickRate: 60,
      visibleSize: SIZE,
      params: { from: 5 },
      engine: JSON.parse(readFileSync(`${ROOT}package.json`, 'utf8')).version,
      hashScheme: 1,
      assets: { 'note.txt': expect.stringMatching(/^[\da-f]{16}$/) },
    });
    expect(lines[0].engine).toBe(ENGINE_VERSION);
    const summary = lines.slice(1).map(({ tick, type, hashes }) => `${tick} ${type} ${hashes?.length ?? ''}`.trim());
    expect(summary).toEqual(['60 hashes 61', '70 keydown', '120 hashes 60', '150 hashes 30', '150 end']);
  });

  it('is written by appending, and can be read while it goes on', async () => {
    let file = '';
    const recorder = await recordWalk({
      onRecordLine: (line) => {
        file += line;
      },
    });
    const sofar = recorder.text();
    expect([parseLog(sofar).ticks, parseLog(file).ticks]).toEqual([150, 120]);
    recorder.step();
    expect(recorder.end()).toBe(file);
    expect(() => recorder.step()).toThrow('the recording has ended');
  });

  it('ends on the tick where the game throws, and so replays the throw', async () => {
    const recorder = await recordWalk();
    expect(() => recorder.step([{ type: 'keydown', key: '!' }])).toThrow('tick 151');
    await expect(playOut(walk(), recorder.text())).rejects.toThrow('tick 151, scene: x must be a finite number');
  });

  it('notices a step that went round it', async () => {
    const recorder = await recordWalk();
    recorder.world.step();
    expect(() => recorder.step()).toThrow('behind the recorder');
  });
});

describe('a replay', () => {
  it('agrees with its recording at every tick, also with other worlds stepped in between', () =>
    fc.assert(
      fc.asyncProperty(
        fc.nat(),
        fc.array(fc.array(anyInput, { maxLength: 3 }), { minLength: 10, maxLength: 30 }),
        async (seed, ticks) => {
          const recorder = await startRecording(everything, { seed });
          for (const events of ticks) recorder.step(events);
          const log = parseLog(recorder.end());
          const twins = [await startReplay(everything, log), await startReplay(everything, log)];
          const stranger = await startGame(everything, { seed: seed + 1 });
          while (!twins[0].isDone) for (const player of [twins[0], stranger, twins[1]]) player.step();
          expect([log.hashes.size, ...twins.map(({ divergence }) => divergence)]).toEqual([
            ticks.length + 1,
            null,
            null,
          ]);
          expect(twins.map(({ world }) => world.describe())).toEqual(Array(2).fill(recorder.world.describe()));
        },
      ),
      { numRuns: 40 },
    ));

  it('finds the first tick that differs', async () => {
    const log = (await recordWalk()).end();
    expect((await playOut(walk(2), log)).divergence).toMatchObject({
      tick: 70,
      expected: parseLog(log).hashes.get(70),
    });
    expect((await playOut(walk(), log.replace('"seed":7', '"seed":8'))).divergence.tick).toBe(0);
  });

  it('gives an event of tick n to the step that makes the tick n', async () => {
    const replayer = await startReplay(walk(), parseLog([HEADER, KEY, END].join('\n')), { read });
    const xs = Array.from({ length: 30 }, () => replayer.step() && replayer.world.director.runningScene.x);
    expect(xs.slice(-2)).toEqual([0, 1]);
  });

  it('says what has changed since, and refuses another game', async () => {
    const log = (await recordWalk()).end();
    const { warnings, divergence } = await playOut({ ...walk(), tickRate: 30 }, log, { read: () => bytesOf('bye') });
    expect([divergence, ...warnings]).toEqual([
      null,
      expect.stringContaining('note.txt is not as it was'),
      expect.stringContaining('its own 60 ticks'),
    ]);
    await expect(playOut(everything, log)).rejects.toThrow(
      'play.jsonl: this is a log of the game "walk", not of "everything"',
    );
  });
});

describe('reading a log', () => {
  const plain = [HEADER, KEY, END, ''].join('\n');

  it.for([
    ['CRLF and blank lines', plain.replaceAll('\n', '\r\n \r\n')],
    ['bare CR', plain.replaceAll('\n', '\r')],
    ['no last newline', plain.trim()],
    ['a byte-order mark', `\ufeff${plain}`],
    ['UTF-16', Buffer.from(`\ufeff${plain}`, 'utf16le')],
  ])('is not put off by %s', ([, source]) => expect(parseLog(source)).toEqual(parseLog(plain)));

  it('replays up to the cut, with a warning, wherever a crash cuts it', async () => {
    const whole = bytesOf((await recordWalk()).end());
    for (let length = whole.indexOf(10); length < whole.length - 1; length++) {
      const log = parseLog(whole.subarray(0, length), 'cut.jsonl');
      expect(log.warnings).toEqual([expect.stringMatching(/^cut\.jsonl.*(cut off|no end line).*ends at tick \d+$/)]);
      if (length % 97 === 0) expect((await playOut(walk(), whole.subarray(0, length))).divergence).toBeNull();
    }
  });

  it.for([
    [[], 'bad.jsonl: the log is empty'],
    [[KEY], 'bad.jsonl:1: this is not a Kinora log'],
    [[HEADER.replace(':1,', ':2,')], "bad.jsonl:1: the log has format version 2, which is newer than this release's 1"],
    [[HEADER.replace('"seed":7', '"hashScheme":2')], 'hash scheme 2, which is newer'],
    [[HEADER.replace('7', '"7"')], 'bad.jsonl:1: seed must be a whole number, but is "7"'],
    [[HEADER, '{"tick":3,', END], 'bad.jsonl:2:11: this is not valid JSON'],
    [[HEADER, '{"tick":3,type:"end"}'], 'bad.jsonl:2:11: this is not valid JSON'],
    [[HEADER, '', '{"type":"background"}'], 'bad.jsonl:3: tick must be a whole number of 1 or more, but is missing'],
    [[HEADER, KEY.replace('30', '0')], 'bad.jsonl:2: tick must be 1 or more, but is 0'],
    [
      [HEADER, '{"tick":3,"type":"touchstart","id":0,"x":"1","y":2}'],
      'bad.jsonl:2: touchstart: x must be a finite number',
    ],
    [[HEADER, '{"tick":3,"type":"tap"}'], 'but is "tap"'],
    [[HEADER, '[]'], 'bad.jsonl:2: the line must be an object'],
    [[HEADER, KEY, KEY.replace('30', '29')], 'bad.jsonl:3: tick 29 comes after tick 30'],
    [[HEADER, KEY, END.replace('120', '5')], 'bad.jsonl:3: tick 5 comes after tick 30'],
    [[HEADER, END, KEY], 'bad.jsonl:3: this line comes after the end line'],
    [[HEADER, HEADER], 'bad.jsonl:2: a second header'],
    [[HEADER, '{"tick":1,"type":"hashes","hashes":["xyz"]}'], 'bad.jsonl:2: hashes.0 must be sixteen hex digits'],
  ])('names the line and the cause of fault %$', ([lines, message]) => {
    expect(() => parseLog(lines.join('\n'), 'bad.jsonl')).toThrow(message);
  });
});
