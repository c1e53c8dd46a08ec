import { checkPath, type LoadContext, type Loader } from '../assets/loader.ts';
import { parsePlist } from '../formats/plist.ts';
import { EffectFile } from './effect-file.ts';
import { pointIn, settingsIn } from './effect-settings.ts';
import { textureOf } from './effect-texture.ts';
import type { ParticleConfig } from './particle-system.ts';

/** Editors write these for themselves, and Cocos2d draws the same whatever they hold. */
const EDITORS_KEYS = ['configName', 'absolutePosition'];

/** Loads a Particle Designer property list, XML or binary, as a frozen config for `new ParticleSystem`. */
export function particleEffect(path: string): Loader<ParticleConfig> {
  checkPath('particleEffect', path);
  return { load: (context) => context.once(`particle effect ${path}`, () => loadEffect(path, context)) };
}

async function loadEffect(path: string, context: LoadContext): Promise<ParticleConfig> {
  const warn = (message: string): void => context.warn(`${path}: ${message}`);
  const file = new EffectFile(path, await parsePlist(await context.read(path), path));
  const settings = settingsIn(file, warn);
  const position = pointIn(file, 'sourcePosition');
  const texture = await textureOf(file, context);
  const unknown = file.unreadKeys.filter((key) => !EDITORS_KEYS.includes(key));
  if (unknown.length > 0) warn(`these keys are not supported, and are ignored: ${unknown.join(', ')}`);
  return Object.freeze({ ...settings, position, texture });
}
