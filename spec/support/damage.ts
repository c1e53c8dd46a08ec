// Ways to damage a file, and the law that every reader must keep whatever it is given.

import fc from 'fast-check';
import { KinoraError } from 'kinora';
import { expect } from 'vitest';
import { loadAssets } from '../../core/assets/load-assets.ts';

const NUMBERS = [
  0,
  1,
  -1,
  2,
  3,
  0.5,
  -0.25,
  255,
  4097,
  65535,
  1e6,
  1e7,
  1e9,
  -1e12,
  1e12,
  2 ** 31,
  2 ** 32 - 1,
  2 ** 53,
  1e300,
  -1e300,
  1e-300,
];
const NAMES = ['__proto__', 'constructor', 'toString', 'length', 'then', '', 'x', '../a', '\0', '😀'];
const VALUES = [...NUMBERS, ...NAMES, '1e400', '7', '{0,0}', '{{0,0},{0,0}}', true, false, null, [], [[]], [null], {}];
/** An object that cannot be made a string or a number. */
const OPAQUE = { toString: 1, valueOf: 1 };
const WORDS = [...NUMBERS.map(String), ...NAMES, '1e400', 'NaN', 'null', 'true', '&#0;', '&e;', '"', '<', '[', '\n'];
const EXTREMES = [
  [0],
  [255],
  [0, 0],
  [255, 255],
  [255, 127],
  [127, 255],
  [0, 0, 0, 0],
  [255, 255, 255, 255],
  [0, 0, 0, 128],
];

const anyIndex = fc.noBias(fc.nat());
const oneOf = (choices) => fc.noBias(fc.constantFrom(...choices));
const pick = (list, index) => list[index % list.length];
const edited = (whole, edit) =>
  fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => edits.reduce((file, apply) => apply(file), whole));

/** Bytes changed, dropped, doubled or cut off. Headers and trailers get more than their share. */
export function damagedBytes(whole) {
  const place = fc.oneof(
    fc.noBias(fc.nat(127)),
    fc.noBias(fc.nat(127)).map((back) => -1 - back),
    anyIndex,
    anyIndex,
  );
  const overwrite = (file, at, _, put) => [file.subarray(0, at), Buffer.from(put), file.subarray(at + put.length)];
  const way = oneOf([
    ...Array(6).fill(overwrite),
    (file, at, span) => [file.subarray(0, at), file.subarray(at + span)],
    (file, at, span) => [file.subarray(0, at + span), file.subarray(at)],
    (file, at) => [file.subarray(0, at)],
  ]);
  const put = fc.oneof(fc.tuple(fc.noBias(fc.nat(255))), fc.tuple(fc.nat(16)), oneOf(EXTREMES));
  const edit = fc.tuple(way, place, fc.integer({ min: 1, max: 40 }), put).map(
    ([change, at, span, bytes]) =>
      (file) =>
        Buffer.concat(change(file, ((at % file.length) + file.length) % file.length || 0, span, bytes)),
  );
  return edited(Buffer.from(whole), edit);
}

/** A word swapped for an odd one or for another of the file's, or a line, an attribute or an element dropped or doubled. */
export function damagedText(whole) {
  const parts = [
    /[\w.#-]+/g,
    /(?<==")[^"]*|(?<==)[^"\s]+|(?<=>)[^<\n]+/g,
    / \w+=("[^"]*"|\S*)/g,
    /.*\n/g,
    /<\w[^<]*\/>|<(\w+)[^<]*<\/\1>/g,
  ];
  const edit = fc
    .tuple(oneOf(parts), anyIndex, anyIndex, oneOf(WORDS), fc.noBias(fc.nat(5)))
    .map(([part, at, from, word, way]) => (text) => {
      const found = [...text.matchAll(part)];
      if (found.length === 0) return text;
      const { 0: old, index } = pick(found, at);
      const isWord = parts.indexOf(part) < 2;
      const put = isWord && way < 4 ? word : pick(['', pick(found, from)[0], old + old], way);
      return text.slice(0, index) + put + text.slice(index + old.length);
    });
  return edited(whole, edit);
}

/** A value swapped for an odd one or for another of the file's, a key renamed, or a part dropped or doubled. */
export function damagedValue(whole) {
  const isHolder = (value) => typeof value === 'object' && value !== null && !ArrayBuffer.isView(value);
  const pathsIn = (value) =>
    isHolder(value)
      ? Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((path) => [key, ...path])])
      : [];
  const rebuilt = (holder, [step, ...rest], change) => {
    const entries = Object.entries(holder).flatMap(([key, value]) => {
      if (key !== step) return [[key, value]];
      return rest.length > 0 ? [[key, rebuilt(value, rest, change)]] : change(key, value);
    });
    return Array.isArray(holder) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  };
  const edit = fc
    .tuple(anyIndex, anyIndex, oneOf([...VALUES, OPAQUE]), oneOf(NAMES), fc.noBias(fc.nat(7)))
    .map(([at, from, odd, name, way]) => (root) => {
      const paths = pathsIn(root);
      if (paths.length === 0) return root;
      const other = pick(paths, from).reduce((holder, key) => holder[key], root);
      const changes = [
        () => [],
        (key, value) => [
          [key, value],
          [name, value],
        ],
        (_, value) => [[name, value]],
        (key) => [[key, other]],
      ];
      return rebuilt(root, pick(paths, at), changes[way] ?? ((key) => [[key, odd]]));
    });
  return edited(whole, edit);
}

export const anyText = (text) => fc.oneof(damagedText(text), damagedText(text), damagedBytes(text));

export const anyJson = (value) =>
  fc.oneof(
    { weight: 4, arbitrary: damagedValue(value).map((it) => JSON.stringify(it)) },
    anyText(JSON.stringify(value)),
  );

/** How engines word the faults of a program. */
const STRAY =
  /Cannot (read|set|convert|destructure|use)|is not (a function|iterable|defined)|Invalid (typed )?(array|string) length|call stack|(out of|outside the) bounds|allocation failed|Invalid (code point|count)/;

export function expectNoStray(error) {
  for (let link = error; link; link = link.cause) {
    if (link instanceof TypeError || link instanceof RangeError || STRAY.test(link.message)) throw link;
  }
}

/**
 * `use` must get through each of the damaged files, or throw a KinoraError that matches `place`, with no fault of a
 * program among its causes. It must get through `whole`, so that damage has something to spoil. `share` is of the usual runs.
 */
export async function fuzz({ whole, damaged, place, share = 0.5 }, use) {
  await use(Buffer.from(whole));
  const law = async (file) => {
    try {
      await use(Buffer.from(file));
    } catch (error) {
      expectNoStray(error);
      if (!(error instanceof KinoraError && place.test(error.message))) throw error;
    }
  };
  await fc.assert(fc.asyncProperty(damaged, law), { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns * share) });
}

/** Runs a loader over files in memory. A fault that it turns into a warning counts too. */
export async function loadFrom(files, loader) {
  const read = (path) => {
    if (!Object.hasOwn(files, path)) throw new Error('there is no such file');
    return Buffer.from(files[path]);
  };
  const warnings = [];
  const { assets } = await loadAssets({ asset: loader }, 1, { read, onWarning: (message) => warnings.push(message) });
  expect(warnings.filter((message) => STRAY.test(message))).toEqual([]);
  return assets.asset;
}
