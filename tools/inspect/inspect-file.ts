import { loadAssets } from '../../core/assets/load-assets.ts';
import { KinoraError } from '../../core/errors/errors.ts';
import { Color, defineGame, type Loader, Scene } from '../../core/index.ts';
import { readBytes } from '../../hosts/node/files.ts';
import { renderFrame } from '../../hosts/node/render.ts';
import type { ImageFormat } from '../../renderer-node-canvas/index.ts';
import type { Exhibit, Inspection, Inspector } from './inspection.ts';
import { type Kind, kindOf } from './kind-of.ts';

const INSPECTORS: Readonly<Record<Kind, () => Promise<{ inspect: Inspector }>>> = {
  image: () => import('./image.ts'),
  atlas: () => import('./atlas.ts'),
  font: () => import('./font.ts'),
  map: () => import('./map.ts'),
  particle: () => import('./particle.ts'),
};

type Warn = (message: string) => void;

/** Loads a file with the loader that a game would use for it. */
export async function inspectFile(
  path: string,
  hiddenLayers: readonly string[],
  warn: Warn,
): Promise<Inspection & { kind: Kind }> {
  const bytes = await readBytes(path);
  const kind = kindOf(bytes, path);
  if (kind !== 'map' && hiddenLayers.length > 0) throw new KinoraError(`--hide-layer: ${path} is not a map`);
  const load = async <T>(asset: Loader<T>): Promise<T> =>
    (await loadAssets({ asset }, 1, { read: (file) => readBytes(file), onWarning: warn })).assets.asset;
  const { inspect } = await INSPECTORS[kind]();
  return { kind, ...(await inspect({ path, bytes, hiddenLayers, load, warn })) };
}

export function pictureOf(exhibit: Exhibit, format: ImageFormat, onWarning: Warn): Promise<Buffer> {
  const { size, node, background = { ...Color.BLACK, a: 0 }, ticks: tick } = exhibit;
  const game = defineGame({
    name: 'exhibit',
    size,
    background,
    start: (world) => world.director.runWithScene(new Scene().addChild(node)),
  });
  return renderFrame(game, { tick, format, onWarning });
}
