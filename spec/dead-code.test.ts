// The compiler finds what is unused within a file. This finds what is exported, or written at all, for nobody.

import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from './support/golden.ts';

/** Tests are not among them: what only a test uses is dead. */
const FOLDERS = ['core', 'hosts', 'renderer-canvas2d', 'renderer-node-canvas', 'renderer-webgpu', 'tools'];
/** These are run or copied, or their exports found, by name. */
const SCRIPTS = /^tools\/(art|bench|fonts|init\/starter)\//;

const read = (path) => readFileSync(ROOT + path, 'utf8');
const captures = (text, pattern) => Array.from(text.matchAll(pattern), ([, capture]) => capture);

function parse([path, text]) {
  const code = text.replace(/^\s*(\/\/|\/?\*).*$/gm, '');
  const resolved = (pattern) => captures(code, pattern).map((to) => posix.join(posix.dirname(path), to));
  return {
    path,
    words: code.match(/[\w$]+/g) ?? [],
    exports: captures(code, /^export (?:abstract |async )?(?:function\*?|const|class|enum|interface|type) (\w+)/gm),
    imports: resolved(/(?:from |import\()'(\.[^']+)'/g),
    passesOn: resolved(/^export \* from '(\.[^']+)'/gm),
  };
}

/** `roots` is text that names the files which are entry points. */
function deadIn(sources, roots) {
  const files = Object.entries(sources).map(parse);
  const checked = files.filter(({ path }) => !SCRIPTS.test(path) && !roots.includes(path));
  return checked.flatMap(({ path, words, exports }) => {
    const importers = files.filter(({ imports }) => imports.includes(path));
    if (importers.length === 0) return [path];
    if (importers.some(({ passesOn }) => passesOn.includes(path))) return [];
    const isUsed = (name) =>
      words.indexOf(name) !== words.lastIndexOf(name) || importers.some((other) => other.words.includes(name));
    return exports.filter((name) => !isUsed(name)).map((name) => `${path}: ${name}`);
  });
}

it('every file is imported, and every export is used', () => {
  const paths = FOLDERS.flatMap((folder) =>
    readdirSync(ROOT + folder, { recursive: true }).map((file) => `${folder}/${file.replaceAll('\\', '/')}`),
  ).filter((path) => /(?<!\.d)\.ts$/.test(path) && !path.includes('node_modules'));
  const sources = Object.fromEntries(paths.map((path) => [path, read(path)]));
  expect(paths).toContain('core/index.ts');
  expect(deadIn(sources, read('tsup.config.ts') + read('package.json'))).toEqual([]);
});

it('the check would notice both', () => {
  const sources = {
    'main.ts': "import { used } from './part.ts';\n// Not `idle`.",
    'part.ts': 'export const inner = 1;\nexport const used = inner;\nexport function idle() {}',
    'stray.ts': 'export const used = 2;',
  };
  expect(deadIn(sources, 'main.ts')).toEqual(['part.ts: idle', 'stray.ts']);
});
