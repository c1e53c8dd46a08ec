import { mkdir, mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Rolldown } from 'vite';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const SPRITES = 'defineGame, startGame, texture, Scene, Sprite, moveBy, rotateBy, sequence, repeatForever, easeSineIn';

/** A module that needs what a game of sprites and actions does, and these names too. */
export function gameWith(names: string, host = 'canvas2d'): string {
  return `export { ${SPRITES}, ${names} } from 'kinora'; export * from 'kinora/${host}';`;
}

/** With the renderer that `mount` goes on to fetch. It fetches the other only if this one fails. */
export const MOUNTED = `${gameWith('', 'browser')} export * from 'kinora/webgpu';`;

/** The code that a page downloads before it starts, when Vite builds this module against the built package. */
export async function firstLoad(source: string): Promise<string> {
  const root = await mkdtemp(join(tmpdir(), 'kinora-'));
  try {
    const input = join(root, 'main.js');
    await writeFile(input, source);
    await mkdir(join(root, 'node_modules'));
    await symlink(ROOT, join(root, 'node_modules/kinora'));
    const rolldownOptions = { input, preserveEntrySignatures: 'exports-only' } as const;
    const built = await build({ root, logLevel: 'error', build: { write: false, rolldownOptions } });
    const chunks = (built as Rolldown.RolldownOutput).output.filter((file) => file.type === 'chunk');
    const needed = new Set(chunks.filter(({ isEntry }) => isEntry));
    for (const { imports } of needed)
      for (const chunk of chunks) if (imports.includes(chunk.fileName)) needed.add(chunk);
    return Array.from(needed, ({ code }) => code).join('\n');
  } finally {
    await rm(root, { recursive: true, force: true });
  }
}
