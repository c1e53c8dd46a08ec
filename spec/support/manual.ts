import { readdirSync, readFileSync } from 'node:fs';
import GithubSlugger from 'github-slugger';
import MarkdownIt from 'markdown-it';
import { ROOT } from './golden.ts';

/** A page's code blocks, links and anchors, as GitHub would find them. Lines count from 1. */
export function parsePage(path, text = readFileSync(ROOT + path, 'utf8')) {
  const page = { path, blocks: [], links: [], anchors: [], rows: [] };
  const slugger = new GithubSlugger();
  const tokens = new MarkdownIt().parse(text, {});
  let line = 0;
  let row = null;
  tokens.forEach(({ type, map, info, content, children }, index) => {
    // A table's cells have no line of their own, and keep that of their row.
    if (map) line = map[0] + 1;
    if (type === 'fence' || type === 'code_block') {
      page.blocks.push({ path, line: line + Number(type === 'fence'), language: info.trim(), code: content });
    }
    if (type === 'tr_open') {
      row = tokens[index + 1].type === 'td_open' ? { line, section: page.anchors.at(-1), cells: [] } : null;
      if (row) page.rows.push(row);
    }
    if (type !== 'inline') return;

    const before = tokens[index - 1].type;
    if (before === 'heading_open') page.anchors.push(slugger.slug(children.map((child) => child.content).join('')));
    if (before === 'td_open') row.cells.push(children.filter(isCode).map((child) => child.content));
    for (const child of children) {
      const target = child.attrGet('href') ?? child.attrGet('src');
      if (target !== null) page.links.push({ line, target: decodeURI(target), isInTable: before === 'td_open' });
    }
  });
  return page;
}

const isCode = ({ type }) => type === 'code_inline';

const markdownIn = (folder) =>
  readdirSync(ROOT + folder, { recursive: true })
    .filter((file) => file.endsWith('.md') && !file.includes('node_modules'))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`);

export const PAGES = ['README.md', ...markdownIn('docs'), ...markdownIn('examples')].map((path) => parsePage(path));

export const pageAt = (path) => PAGES.find((page) => page.path === path);

/** The block that begins with a comment naming this file. */
export function listing(path, file) {
  const block = pageAt(path).blocks.find(({ code }) => code.startsWith(`// ${file}\n`));
  if (!block) throw new Error(`${path} has no block that begins with "// ${file}"`);
  return block.code;
}
