// Mends the declarations that tsup has written. It drops the `type` of `export type { Director }`, so that
// `import { Director }` would pass the type check and then fail to load.

import { readFile, writeFile } from 'node:fs/promises';

const root = new URL('../../', import.meta.url);
const { exports } = JSON.parse(await readFile(new URL('package.json', root), 'utf8'));

for (const { types, default: code } of Object.values(exports)) {
  if (!types) continue;
  const values = await import(new URL(code, root).href);
  /** @param {string} item such as `D as Director` */
  const marked = (item) => (item.startsWith('type ') || item.replace(/.* /, '') in values ? item : `type ${item}`);
  const file = new URL(types, root);
  const text = await readFile(file, 'utf8');
  await writeFile(
    file,
    text.replace(/(?<=^export \{ ).*(?= \})/gm, (list) => list.split(', ').map(marked).join(', ')),
  );
}
