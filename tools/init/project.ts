import { type Files, filesAt, type Manifest, ownFile, ownManifest, ownTarball } from './own-package.ts';

const SCRIPTS = {
  dev: 'kinora dev game.ts --open',
  test: 'vitest run',
  replay: 'kinora replay game.ts logs',
  render: 'kinora render game.ts --log logs/play.jsonl --scale 2 --out out/play.png',
  typecheck: 'tsc',
  build: 'vite build',
  preview: 'vite preview',
};

/** In the versions with which Kinora itself is tested. */
const TOOLS = ['@types/node', 'typescript', 'vite', 'vitest'];

/**
 * The files of a new game. It carries Kinora as a tarball: a version number would fetch whatever a registry has under
 * that name, and a path to this installation would hold on no other machine.
 */
export async function newProject(): Promise<Files> {
  const own = await ownManifest();
  const tarball = `vendor/kinora-${own.version}.tgz`;
  const starter = await filesAt(ownFile('dist/starter'));
  return new Map([
    // npm leaves a .gitignore out of a package.
    ...Array.from(starter, ([path, data]) => [path === 'gitignore' ? '.gitignore' : path, data] as const),
    [tarball, await ownTarball(own)],
    ['package.json', `${JSON.stringify(manifestOf(own, tarball), null, 2)}\n`],
  ]);
}

function manifestOf({ devDependencies }: Manifest, tarball: string): object {
  return {
    name: 'balloons',
    private: true,
    type: 'module',
    scripts: SCRIPTS,
    dependencies: { kinora: `file:${tarball}` },
    devDependencies: Object.fromEntries(TOOLS.map((name) => [name, devDependencies[name]])),
  };
}
