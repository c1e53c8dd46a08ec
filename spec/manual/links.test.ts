import { existsSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../support/golden.ts';
import { PAGES, pageAt, parsePage } from '../support/manual.ts';

/** In this letter case, which a Mac or Windows would not mind and GitHub does. */
function exists(path) {
  const parts = path.split('/').filter(Boolean);
  const isListed = (part, depth) => readdirSync(ROOT + parts.slice(0, depth).join('/')).includes(part);
  return existsSync(ROOT + path) && parts.every(isListed);
}

function brokenLinksOf(page) {
  const isBroken = ({ target }) => {
    const [file, anchor] = target.split('#');
    const path = file ? posix.join(posix.dirname(page.path), file) : page.path;
    if (file && !exists(path)) return true;
    return anchor !== undefined && !(file ? parsePage(path) : page).anchors.includes(anchor);
  };
  const relative = page.links.filter(({ target }) => !/^https?:/.test(target));
  return relative.filter(isBroken).map(({ line, target }) => `${page.path}:${line}: ${target}`);
}

it('every relative link leads to a file, and to a heading if it names one', () => {
  expect([...PAGES, parsePage('spec/conformance/README.md')].flatMap(brokenLinksOf)).toEqual([]);
});

it('the check would notice a missing file, picture or heading', () => {
  const good = '[a](world.md#the-tick) [b](#nodecamera) [c](../examples) [d](https://example.com/x)';
  const bad = ['nowhere.md', 'World.md', 'world.md#the-tock', '#nowhere'].map((target) => `[e](${target})`);
  const page = parsePage('docs/x.md', ['# `node.camera`', good, ...bad, '| A |\n|-|\n| ![f](f.png) |'].join('\n\n'));
  expect(brokenLinksOf(page)).toEqual([
    'docs/x.md:5: nowhere.md',
    'docs/x.md:7: World.md',
    'docs/x.md:9: world.md#the-tock',
    'docs/x.md:11: #nowhere',
    'docs/x.md:15: f.png',
  ]);
});

it("the README's table lists every page once", () => {
  const listed = pageAt('README.md').links.filter(({ isInTable }) => isInTable);
  const pages = PAGES.filter(({ path }) => path.startsWith('docs/'));
  expect(listed.map(({ target }) => target).sort()).toEqual(pages.map(({ path }) => path).sort());
});
