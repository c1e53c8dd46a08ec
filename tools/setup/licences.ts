// The notices of whatever a build has inside it that is not ours.

import { readdir, readFile, rm, writeFile } from 'node:fs/promises';

/** These come in through files of our own making, where no bundler can tell. */
const EMBEDDED = ['node_modules/planck', 'node_modules/@fontsource/inter'];
/** A comment's link to these terms is not the copy that they ask for. */
const APACHE_TERMS = 'node_modules/typescript/LICENSE.txt';
const RULE = '='.repeat(80);

const textOf = async (path: string): Promise<string> => (await readFile(path, 'utf8')).replaceAll('\r', '').trim();

/** Writes LICENSES.txt in a build's folder, in place of the metafile that says what went into it. */
export async function writeLicences(folder: string): Promise<void> {
  const metafile = `${folder}/metafile-esm.json`;
  const inputs = Object.keys(JSON.parse(await textOf(metafile)).inputs);
  await rm(metafile);
  const packages = new Set([...inputs.flatMap(packageOf), ...EMBEDDED].sort());
  const filesOf = (home: string): string[] => inputs.filter((path) => packageOf(path)[0] === home).sort();
  const notices = await Promise.all(['.', ...packages].map((home) => noticeOf(home, filesOf(home))));
  if (notices.some((notice) => notice.includes('Apache License'))) notices.push(await textOf(APACHE_TERMS));
  await writeFile(`${folder}/LICENSES.txt`, `${notices.join(`\n\n${RULE}\n\n`)}\n`);
}

function packageOf(path: string): string[] {
  return /^(?:.*\/)?node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.slice(0, 1) ?? [];
}

/** Some files have a holder and terms of their own in a comment, which the package's licence does not mention. */
async function noticeOf(home: string, files: readonly string[]): Promise<string> {
  const { name, version, license, author } = JSON.parse(await textOf(`${home}/package.json`));
  const file = (await readdir(home)).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file && (license !== 'MIT' || !author)) throw new Error(`${home} has no licence file. Look up its terms.`);
  const terms = file
    ? await textOf(`${home}/${file}`)
    : (await textOf('LICENSE')).replace(/^Copyright .*/m, `Copyright (c) ${author.name ?? author}`);
  const comments = (await Promise.all(files.map(textOf))).flatMap((code) => code.match(/^\/\*.*?\*\//gms) ?? []);
  return [`${name} ${version}`, terms, ...new Set(comments.filter((text) => /\bcopyright\b/i.test(text)))].join('\n\n');
}
