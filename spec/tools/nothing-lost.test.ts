// Every write, against a disk that really fills and a process that is really killed.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmod, chown, lstat, readdir, readFile, stat, symlink, writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { Random } from 'kinora';
import { describe, expect, it } from 'vitest';
import { writeWhole, writeWholeNow } from '../../hosts/node/write-whole.ts';
import { encodeWav, tone } from '../../tools/art/synth.ts';
import { filesAt } from '../../tools/init/own-package.ts';
import { needSmallDisk, onFullDisk, underSizeLimit } from '../support/full-disk.ts';
import { ROOT } from '../support/golden.ts';
import { needFfmpeg } from '../support/needs.ts';
import { encode } from '../support/pictures.ts';
import { CLI, run, scratch } from '../support/scratch.ts';

/** Noise makes for large pictures. `more` is run in `start`. */
const gameWith = (
  more = '',
  name = `'noise'`,
) => `import { audioOf, defineGame, moveBy, Scene, Sprite, sound, storageOf, texture } from 'kinora';
export default defineGame({
  name: ${name},
  size: { width: 128, height: 128 },
  assets: { noise: texture('noise.png'), beep: sound('beep.wav') },
  start(world, { noise, beep }) {
    const sprite = Object.assign(new Sprite(noise), { x: 64, y: 64 });
    sprite.runAction(moveBy(100, { x: 10, y: 0 }));
    ${more}
    world.events.addListener({ onCustom: { save: (value) => storageOf(world).set('saved', value) } }, 1);
    world.director.runWithScene(new Scene().addChild(sprite));
  },
});`;

/** Saves a text of the length given, so many times, each in another letter. */
const SAVER = `import { loadGame, runGame } from '${pathToFileURL(`${ROOT}dist/node.js`)}';
const [length, times] = process.argv.slice(2).map(Number);
const live = await runGame(await loadGame('game.ts'), { storageFile: 'out/save.json' });
for (let n = 0; n < times; n++) live.step([{ type: 'custom', name: 'save', data: 'ab'[n % 2].repeat(length) }]);`;

/** More bytes than there is ever room for. */
const LONG = 60_000;
const logOf = (ticks, header) =>
  `${JSON.stringify({ format: 'kinora-replay', version: 1, game: 'noise', ...header })}\n{"tick":${ticks},"type":"end"}\n`;
const saveOf = (saved) => JSON.stringify({ format: 'kinora-storage', version: 1, game: 'noise', data: { saved } });

async function rig(files = {}) {
  const random = new Random(1);
  const data = new Uint8ClampedArray(128 * 128 * 4).map((_, at) => (at % 4 === 3 ? 255 : random.range(0, 255)));
  return scratch({
    'game.ts': gameWith(),
    'beeping.ts': gameWith('audioOf(world).playEffect(beep);'),
    'throwing.ts': gameWith(`sprite.scheduleTimer(() => { throw new Error('boom'); }, 0);`, `'x'.repeat(${LONG})`),
    'saver.mjs': SAVER,
    'noise.png': await encode({ width: 128, height: 128, data }),
    'beep.wav': encodeWav(tone('A4', 0.3)),
    'out/mine.txt': 'mine',
    ...files,
  });
}

/** Its folders too, which is where drafts would be. */
async function contentsOf(folder) {
  const hidden = (await readdir(folder, { recursive: true })).filter((path) => path.includes('.kinora'));
  return [hidden, Array.from(await filesAt(folder), ([path, bytes]) => [path, bytes.toString('latin1')])];
}

const kinora = (line) => [process.execPath, CLI, ...line.split(' ')];
/** Logs that are refused at once, and make for long results. */
const MANY = Object.fromEntries(
  Array.from({ length: 400 }, (_, n) => [`many/${n}.jsonl`, logOf(0, { game: 'other' })]),
);

/** The file that cannot be written, the command, and what else there is to begin with. */
const WRITES = [
  ['out/a.png', 'render game.ts --out out/a.png'],
  ['out/b.gif', 'render game.ts --ticks 0:40:10 --out out/b.gif'],
  ['out/c.mp4', 'render game.ts --ticks 0:2 --scale 3 --quality 100 --out out/c.mp4'],
  ['out/d.webm', 'render game.ts --ticks 0:2 --scale 3 --quality 100 --out out/d.webm'],
  ['out/e.png', 'inspect noise.png --png out/e.png'],
  ['out/f.jsonl', 'replay game.ts out/f.jsonl --update', { 'out/f.jsonl': logOf(4000) }],
  ['out/g.frames/0002.png', 'replay game.ts out/g.jsonl --update --frames end', { 'out/g.jsonl': logOf(2) }],
  ['out/h.xml', 'replay game.ts many --jobs 1 --junit out/h.xml', MANY],
  ['out/index.html', 'replay game.ts many --jobs 1 --report out', MANY],
  ['out/j.jsonl', 'fuzz throwing.ts --runs 1 --ticks 2 --out out/j.jsonl'],
];

describe.for([
  ['a full disk', (...args) => onFullDisk(8, ...args), 'the disk is full', needSmallDisk],
  ['a limit on the size of files', (...args) => underSizeLimit(40, ...args), 'too large', () => {}],
])('%s', ([, runCramped, cause, need]) => {
  const complaintOf = (file) => expect.stringMatching(`${file}: it cannot be written, as .*${cause}`);

  it.for(WRITES)('leaves %s as it was, with status 2 and the cause', async ([file, line, files], context) => {
    await need(context);
    if (/mp4|webm/.test(file)) needFfmpeg(context);
    const { at, folder } = await rig({ [file]: 'old', ...files });
    const before = await contentsOf(at('out'));
    const { status, stderr } = await runCramped(kinora(line), folder);
    expect([status, stderr]).toEqual([2, complaintOf(file)]);
    expect(stderr).not.toMatch(/^ +at /m);
    expect(await contentsOf(at('out'))).toEqual(before);
  });

  it('leaves the storage file as it was, and the game plays on with a warning', async (context) => {
    await need(context);
    const { at, folder } = await rig({ 'out/save.json': saveOf('old') });
    const before = await contentsOf(at('out'));
    const { status, stderr } = await runCramped([process.execPath, 'saver.mjs', `${LONG}`, '3'], folder);
    expect([status, stderr]).toEqual([0, complaintOf('out/save.json')]);
    expect(await contentsOf(at('out'))).toEqual(before);
  });

  it('leaves the log of replayLog as it was', async (context) => {
    await need(context);
    const updater = `import { loadGame, replayLog } from '${pathToFileURL(`${ROOT}dist/node.js`)}';
      await replayLog(await loadGame('game.ts'), 'out/a.jsonl', { update: true });`;
    const { at, folder } = await rig({ 'out/a.jsonl': logOf(4000), 'updater.mjs': updater });
    expect((await runCramped([process.execPath, 'updater.mjs'], folder)).stderr).toEqual(complaintOf('out/a.jsonl'));
    expect(await readFile(at('out/a.jsonl'), 'utf8')).toBe(logOf(4000));
  });

  it('leaves no part of a new project', async (context) => {
    await need(context);
    const { at, folder } = await rig();
    const { status, stderr } = await runCramped(kinora('init out'), folder);
    expect([status, stderr]).toEqual([2, complaintOf('out/\\S+')]);
    expect(await readdir(at('out'))).toEqual(['mine.txt']);
  });

  it('is told when it cuts off the results on standard output', async (context) => {
    await need(context);
    const { folder } = await rig(MANY);
    const command = [
      'sh',
      '-c',
      'exec "$@" > out/results.json',
      'sh',
      ...kinora('replay game.ts many --jobs 1 --json'),
    ];
    expect((await runCramped(command, folder)).stderr).toEqual(complaintOf('standard output'));
  });
});

it('a full disk does not put a silent clip in the place of one with sound', async (context) => {
  needFfmpeg(context);
  await needSmallDisk(context);
  const { at, folder } = await rig({ 'out/a.mp4': 'old' });
  // There is room for the pictures and the sound's file, but not for its samples.
  const line = 'render beeping.ts --ticks 0:2 --scale 0.25 --out out/a.mp4';
  const { status, stderr } = await onFullDisk(40, kinora(line), folder);
  expect([status, stderr]).toEqual([2, 'error: out/a.mp4: it cannot be written, as the disk is full\n']);
  expect(await readFile(at('out/a.mp4'), 'utf8')).toBe('old');
});

it('a finding is printed even if its log cannot be written', async () => {
  const { folder } = await rig();
  const [node, ...args] = kinora('fuzz throwing.ts --runs 1 --ticks 2 --json --out out');
  const { status, stdout } = await run(node, args, folder);
  expect([status, JSON.parse(stdout)]).toMatchObject([2, { ok: false, failure: { kind: 'throw' } }]);
});

describe('a kill', () => {
  const draftsIn = async (folder) => (await readdir(folder)).filter((name) => name.startsWith('.kinora-'));

  /** Resolves once the process stands still with a draft in hand. */
  async function caughtWriting([program, ...args], { at, folder }, { onTestFinished }) {
    const child = spawn(program, args, { cwd: folder, stdio: 'ignore' });
    onTestFinished(() => void child.kill('SIGKILL'));
    const isCaught = async () => {
      child.kill('SIGSTOP');
      while (!/T/.test((await run('ps', ['-o', 'stat=', '-p', `${child.pid}`])).stdout || 'T'));
      return (await draftsIn(at('out'))).length > 0 || !child.kill('SIGCONT');
    };
    await expect.poll(isCaught, { interval: 20, timeout: 100_000 }).toBe(true);
    return child;
  }

  it('in mid-save leaves a whole storage file, and the next save clears up', async (context) => {
    const place = await rig({ 'out/save.json': saveOf('old') });
    const child = await caughtWriting([process.execPath, 'saver.mjs', '2000000', '5000'], place, context);
    child.kill('SIGKILL');
    await once(child, 'exit');
    const { saved } = JSON.parse(await readFile(place.at('out/save.json'), 'utf8')).data;
    expect(saved === 'old' || saved.length === 2_000_000).toBe(true);
    expect(await draftsIn(place.at('out'))).toHaveLength(1);

    await run(process.execPath, ['saver.mjs', '1', '1'], place.folder);
    expect(await readdir(place.at('out'))).toEqual(['mine.txt', 'save.json']);
  });

  it('in mid-clip leaves the old one, and a draft that nobody removes while its process lives', async (context) => {
    const place = await rig({ 'out/a.gif': 'old' });
    const child = await caughtWriting(kinora('render game.ts --ticks 0:60000:2 --out out/a.gif'), place, context);
    const drafts = await draftsIn(place.at('out'));
    await place.kinora('render', 'game.ts', '--out', 'out/b.png');
    expect([drafts.length, await draftsIn(place.at('out'))]).toEqual([1, drafts]);

    child.kill('SIGKILL');
    await once(child, 'exit');
    await place.kinora('render', 'game.ts', '--out', 'out/b.png');
    expect(await readdir(place.at('out'))).toEqual(['a.gif', 'b.png', 'mine.txt']);
    expect(await readFile(place.at('out/a.gif'), 'utf8')).toBe('old');
  });
});

describe.for([writeWhole, writeWholeNow].map((write) => [write.name, write]))('%s', ([, write]) => {
  it('keeps a link, and the mode and owner of the file behind it', async () => {
    const { at } = await scratch({ 'real/a.txt': 'old' });
    await chmod(at('real/a.txt'), 0o640);
    if (process.getuid() === 0) await chown(at('real/a.txt'), 1234, 5678);
    const { mode, uid, gid } = await stat(at('real/a.txt'));
    await symlink('real/a.txt', at('link'));
    await write(at('link'), 'new');
    expect((await lstat(at('link'))).isSymbolicLink()).toBe(true);
    expect(await stat(at('real/a.txt'))).toMatchObject({ mode, uid, gid });
    expect(await contentsOf(at('real'))).toEqual([[], [['a.txt', 'new']]]);
  });

  it('follows links to a file that is yet to be, and refuses a loop', async () => {
    const { at } = await scratch({ 'deep/er/mine.txt': '' });
    const links = { short: 'deep/er', 'deep/er/link': '../new.txt', loop: 'loop' };
    for (const [name, target] of Object.entries(links)) await symlink(target, at(name));
    await write(at('short/link'), 'new');
    expect(await readFile(at('deep/new.txt'), 'utf8')).toBe('new');
    await expect(async () => write(at('loop'), '')).rejects.toThrow(`${at('loop')}: it cannot be written`);
  });

  it('gives a new file the usual mode, under the longest of names', async () => {
    const { at } = await scratch();
    await writeFile(at('usual'), '');
    await write(at('n'.repeat(255)), '');
    expect((await stat(at('n'.repeat(255)))).mode).toBe((await stat(at('usual'))).mode);
  });

  it('writes into a pipe, and does not replace it', async () => {
    const { at } = await scratch();
    await run('mkfifo', [at('pipe')]);
    const reading = run('cat', [at('pipe')]);
    await write(at('pipe'), 'new');
    expect([(await reading).stdout, (await stat(at('pipe'))).isFIFO()]).toEqual(['new', true]);
  });
});
