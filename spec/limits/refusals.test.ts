// Through the real command, each limit is refused by name and number, and in little memory.

import { readFileSync } from 'node:fs';
import { build } from 'plist';
import { expect, it } from 'vitest';
import { bomb, nested, sharingPlist, woff2Bomb, woffBomb, zstdBomb } from '../support/excess.ts';
import { fixture, pngChunk, pngFile, tiffFile } from '../support/image-files.ts';
import { layer, objects, png, SHEET_PNG, sheet, tag, tmj, tmx } from '../support/maps.ts';
import { CLI, run, scratch } from '../support/scratch.ts';

const MOST_KILOBYTES = 500_000;

/** On Linux, `maxRSS` starts at the peak of the parent. */
const GAUGE = `const fs = require('node:fs');
process.on('exit', () => {
  const status = fs.existsSync('/proc/self/status') ? fs.readFileSync('/proc/self/status', 'utf8') : '';
  fs.writeFileSync('peak', /VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? String(process.resourceUsage().maxRSS));
});`;

const GAME = `import { defineGame, Node, Scene } from 'kinora';
export default defineGame({
  name: 'g',
  size: { width: 100, height: 100 },
  start(world) {
    let node = new Scene();
    world.director.runWithScene(node);
    node.scheduleTimer(() => {}, 1);
    while (world.seed === 1) node = node.addChild(new Node()).children[0];
  },
});`;

async function expectRefusal(files, args, message, status = 2) {
  const { folder, at } = await scratch({ 'gauge.cjs': GAUGE, 'game.ts': GAME, 'sheet.png': SHEET_PNG, ...files });
  const result = await run(process.execPath, ['--require', './gauge.cjs', CLI, ...args], folder);
  expect(result).toMatchObject({ status, stderr: expect.stringMatching(message) });
  expect(result.stderr.length).toBeLessThan(1000);
  expect(Number(readFileSync(at('peak'), 'utf8'))).toBeLessThan(MOST_KILOBYTES);
}

const packedLayer = (compression, bytes) =>
  tag('layer', {}, tag('data', { encoding: 'base64', compression }, bytes.toString('base64')));
const largeMap = (...layers) => tmx({ width: 4096, height: 8192 }, sheet(), ...layers);
const withPngData = (header, data) =>
  Buffer.concat([pngFile(header, []).subarray(0, 33), pngChunk('IDAT', data), pngChunk('IEND', [])]);
const farChunks = Array.from({ length: 140_000 }, (_, i) => ({
  x: 64 * i,
  y: -64 * i,
  width: 1,
  height: 1,
  data: [1],
}));
const entities = Array.from({ length: 30 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`).join('');
const template = (fields, ...inside) => tag('template', {}, tag('object', fields, ...inside));
const manyProperties = tag('properties', {}, ...Array.from({ length: 5000 }, (_, i) => `<property name="p${i}"/>`));

function largeJpeg() {
  const file = Buffer.from(fixture('smooth-baseline.jpg'));
  file.set([31, 64, 31, 64], file.indexOf(Buffer.of(0xff, 0xc0)) + 5);
  return file;
}

it.for([
  ['pixels', 'a.png', () => pngFile({ width: 16000, height: 16000 }, []), /a\.png: .*67108864/],
  ['a side', 'a.png', () => pngFile({ width: 16385, height: 1 }, []), /a\.png: .*16384/],
  [
    'PNG samples',
    'a.png',
    () => withPngData({ width: 8192, height: 8192, depth: 16, type: 6 }, bomb('zlib')),
    /a\.png: .*limit is 300000000/,
  ],
  [
    'TIFF samples',
    'a.tiff',
    () => tiffFile({ 256: 8192, 257: 8192, 258: 16, 277: 5 }),
    /a\.tiff: .*limit is 300000000/,
  ],
  [
    'JPEG pixels',
    'a.tsx',
    () => ({ 'a.tsx': sheet().replace('"sheet.png"', '"a.jpg" trans="ff00ff"'), 'a.jpg': largeJpeg() }),
    /a\.jpg: .*25000000/,
  ],
  ['zlib cells', 'a.tmx', () => largeMap(packedLayer('zlib', bomb('zlib'))), /a\.tmx:\d: .*134217728 bytes/],
  ['gzip cells', 'a.tmx', () => largeMap(packedLayer('gzip', bomb('gzip'))), /a\.tmx:\d: .*134217728 bytes/],
  ['zstd cells', 'a.tmx', () => largeMap(packedLayer('zstd', zstdBomb())), /a\.tmx:\d: .*134217728 bytes/],
  [
    "a particle's texture",
    'a.plist',
    () => build({ maxParticles: 1, textureImageData: bomb('gzip').toString('base64') }),
    /a\.plist: textureImageData: .*67108864 bytes/,
  ],
  ['a WOFF table', 'a.woff', woffBomb, /a\.woff: its cmap table: .*2000000 bytes/],
  ['a WOFF2 file', 'a.woff2', woff2Bomb, /a\.woff2: .*134217728 bytes/],
  [
    'cells in many layers',
    'a.tmx',
    () => largeMap(...Array(3).fill(packedLayer('zlib', bomb('zlib', 128, 1)))),
    /a\.tmx:\d: .*limit of 33554432/,
  ],
  [
    'cells in chunks far apart',
    'a.tmj',
    () => tmj({ infinite: true, layers: [{ type: 'tilelayer', chunks: farChunks }] }),
    /a\.tmj: layers\[0\]\.chunks\[131072\]: .*limit of 33554432/,
  ],
  [
    "a chunk's place",
    'a.tmj',
    () => tmj({ infinite: true, layers: [{ type: 'tilelayer', chunks: [{ ...farChunks[0], x: 2e9 }] }] }),
    /a\.tmj: .*10000000/,
  ],
  [
    'tiles',
    'a.tsx',
    () => ({ 'a.tsx': sheet({ tilewidth: 1, tileheight: 1 }), 'sheet.png': png(1025, 1024) }),
    /a\.tsx:1: .*limit is 1048576/,
  ],
  ["a tile's id", 'a.tsx', () => sheet({}, '<tile id="4000000000"/>'), /a\.tsx:\d: .*268435455/],
  [
    "copies of a template's points",
    'a.tmx',
    () => ({
      'a.tmx': tmx({}, objects('<object template="a.tx"/>'.repeat(20_000))),
      'a.tx': template({}, `<polygon points="${'0.5,1 '.repeat(20_000)}"/>`),
    }),
    /a\.tmx:\d: .*limit of 2000000/,
  ],
  [
    "copies of a tile's properties",
    'a.tmx',
    () => tmx({}, sheet({}, tag('tile', { id: 0 }, manyProperties)), objects('<object gid="1"/>'.repeat(20_000))),
    /a\.tmx:\d+: .*limit of 2000000/,
  ],
  ['layers', 'a.tmj', () => tmj({ layers: Array(2e6).fill({}) }), /a\.tmj: .*limit of 10000 layers/],
  [
    'layers in groups',
    'a.tmx',
    () => tmx({}, tag('group', {}, '<group/>'.repeat(99)).repeat(101)),
    /a\.tmx:\d: .*limit of 10000 layers/,
  ],
  [
    'cells beyond the size',
    'a.tmx',
    () => tmx({}, tag('layer', {}, tag('data', { encoding: 'csv' }, '1,'.repeat(30e6)))),
    /a\.tmx:\d: .*holds 30000000 cells/,
  ],
  [
    'a path with a line end',
    'a.tmj',
    () => tmj({ tilesets: [{ firstgid: 1, source: 'a\nb' }] }),
    /^error: .*needs a\\nb.*\n$/,
  ],
  ['groups', 'a.tmx', () => tmx({}, nested(65, '<group>', '</group>', layer([]))), /a\.tmx:\d: .*more than 64 deep/],
  [
    'circular templates',
    'a.tmx',
    () => ({
      'a.tmx': tmx({}, objects('<object template="a.tx"/>')),
      'a.tx': template({ template: 'b.tx' }),
      'b.tx': template({ template: 'a.tx' }),
    }),
    /b\.tx:1: these templates are circular: a\.tx → b\.tx → a\.tx/,
  ],
  [
    'a circular tileset',
    'a.tsx',
    () => '<tileset source="a.tsx"/>',
    /a\.tsx:1: a tileset file cannot refer to another/,
  ],
  ['particles', 'a.plist', () => build({ maxParticles: 2e9 }), /a\.plist: maxParticles must be 500000 at most/],
  ['XML nesting', 'a.tmx', () => tmx({}, nested(1e6, '<group>', '</group>')), /a\.tmx:2: .*more than 512 deep/],
  ['XML elements', 'a.tmx', () => tmx({}, '<a/>'.repeat(4e6)), /a\.tmx:2: .*limit of 2000000 elements/],
  [
    'entities',
    'a.tmx',
    () => `<!DOCTYPE map [<!ENTITY e0 "x">${entities}]>${tmx({ class: '&e30;' })}`,
    /a\.tmx:1:\d+: entities that a file declares are never expanded/,
  ],
  ['JSON nesting', 'a.json', () => `{"frames":${nested(1e7, '[', ']')}}`, /a\.json:1:522: .*more than 512 deep/],
  [
    'JSON nesting after 66 MB',
    'a.json',
    () => `{"frames":${' \r\n'.repeat(22e6)}${'['.repeat(600)}`,
    /a\.json:22000001:512: .*512 deep/,
  ],
  [
    'XML nesting after 66 MB',
    'a.tmx',
    () => tmx({ class: '地' }, ' \r\n'.repeat(22e6) + '<group>'.repeat(600)),
    /a\.tmx:22000002: .*512 deep/,
  ],
  ['text', 'a.tmx', () => tmx({}, ' '.repeat(200e6)), /a\.tmx: .*limit for text is 67108864/],
  ['binary nesting', 'a.plist', () => sharingPlist(100_000, 1), /a\.plist: .*more than 512 deep/],
  ['shared values', 'a.plist', () => sharingPlist(60, 10), /a\.plist: .*limit of 33554432 bytes/],
  ['circular values', 'a.plist', () => sharingPlist(3, 1, 3), /a\.plist: .*circular/],
])('inspect: %s', ([, name, make, message]) => {
  const made = make();
  return expectRefusal(
    made.constructor === Object ? made : { [name]: made },
    ['inspect', name, '--png', 'out.png'],
    message,
  );
});

const logOf = (header, ...lines) =>
  [JSON.stringify({ format: 'kinora-replay', version: 1, game: 'g', ...header }), ...lines, ''].join('\n');

it.for([
  ['ticks', () => logOf({}, '{"tick":1e300,"type":"end"}'), /a\.jsonl:2: tick must be 50000000 at most/],
  ['a tick rate', () => logOf({ tickRate: 1e-30 }, '{"tick":1,"type":"end"}'), /a\.jsonl:1: tickRate .*0\.01 or more/],
  [
    'a line',
    () => Buffer.alloc(200 << 20, 'x').fill(logOf({}), 0, logOf({}).length),
    /a\.jsonl:2: .*limit of 33554432/,
  ],
  ['a size', () => Buffer.alloc(257 << 20, '\n'), /a\.jsonl: .*limit is 268435456/],
  [
    'bad hashes',
    () => logOf({}, JSON.stringify({ tick: 0, type: 'hashes', hashes: Array(1e6).fill('X') })),
    /a\.jsonl:2: hashes\.0 must be sixteen hex/,
  ],
  ['bad frames', () => logOf({ frames: Array(1e6).fill(-1) }), /a\.jsonl:1: frames\.0 must be/],
  ['bad digests', () => logOf({ assets: { ...Array(3e5).fill(1) } }), /a\.jsonl:1: assets\.0 must be a string/],
  ['nesting', () => logOf({}, `{"tick":1,"data":${nested(1e7, '[', ']')}}`), /a\.jsonl:2:\d+: .*more than 512 deep/],
])('replay: %s', ([, make, message]) =>
  expectRefusal({ 'a.jsonl': make() }, ['replay', 'game.ts', 'a.jsonl'], message),
);

it.for([
  ['--scale 160 --tick 40000000', /at scale 160: 16000 × 16000 pixels is too large.*67108864/],
  ['--scale 1e308', /too large.*16384/],
  ['--size 16000x16000', /16000 × 16000 pixels is too large.*67108864/],
  ['--log a.jsonl', /a\.jsonl: its screen .*too large/],
  ['--tick 50000001', /50000000 at most/],
  ['--tick 50000001 --jobs 2', /50000000 at most/],
  ['--ticks 0:50000001', /50000000 at most/],
  ['--ticks 0:50000001 --out a.gif', /50000000 at most/],
  ['--seed 1', /1024 levels deep at most \(game\.ts:9/, 1],
])('render %s', ([flags, message, status]) => {
  const files = { 'a.jsonl': logOf({ visibleSize: { width: 9000, height: 9000 } }, '{"tick":1,"type":"end"}') };
  return expectRefusal(files, ['render', 'game.ts', '--out', '%d.png', ...flags.split(' ')], message, status);
});

it('inspect keeps a name with a line end on its line', async () => {
  const { folder } = await scratch({
    'a.tmj': tmj({ layers: [{ type: 'group', name: 'a\nerror: b' }] }),
    'sheet.png': SHEET_PNG,
  });
  expect((await run(process.execPath, [CLI, 'inspect', 'a.tmj'], folder)).stdout).toContain('group "a\\nerror: b"');
});
