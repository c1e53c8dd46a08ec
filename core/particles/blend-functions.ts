import type { BlendMode } from '../draw/draw-list.ts';

/** OpenGL's blend factors. */
const FACTORS: Readonly<Record<number, string>> = {
  0: 'ZERO',
  1: 'ONE',
  768: 'SRC_COLOR',
  769: 'ONE_MINUS_SRC_COLOR',
  770: 'SRC_ALPHA',
  771: 'ONE_MINUS_SRC_ALPHA',
  772: 'DST_ALPHA',
  773: 'ONE_MINUS_DST_ALPHA',
  774: 'DST_COLOR',
  775: 'ONE_MINUS_DST_COLOR',
  776: 'SRC_ALPHA_SATURATE',
};

/** ONE and SRC_ALPHA as a source differ only in whether the texture is premultiplied, which here it always is. */
const MODES: Readonly<Record<string, BlendMode>> = {
  'ONE, ONE_MINUS_SRC_ALPHA': 'normal',
  'SRC_ALPHA, ONE_MINUS_SRC_ALPHA': 'normal',
  'ONE, ONE': 'add',
  'SRC_ALPHA, ONE': 'add',
  'DST_COLOR, ONE_MINUS_SRC_ALPHA': 'multiply',
  'DST_COLOR, ZERO': 'multiply',
  'ZERO, SRC_COLOR': 'multiply',
  'ONE, ONE_MINUS_SRC_COLOR': 'screen',
  'ONE_MINUS_DST_COLOR, ONE': 'screen',
};

/** The blend mode for a pair of factors, or with a warning, the nearest. */
export function blendModeOf(source: number, destination: number, warn: (message: string) => void): BlendMode {
  const pair = [source, destination].map((factor) => FACTORS[factor] ?? factor).join(', ');
  // Effects are made on an opaque screen, whose alpha is 1.
  const onScreen = pair.replaceAll('ONE_MINUS_DST_ALPHA', 'ZERO').replaceAll('DST_ALPHA', 'ONE');
  if (MODES[onScreen]) return MODES[onScreen];
  const nearest = onScreen.endsWith('ONE') ? 'add' : onScreen.endsWith('ONE_MINUS_SRC_COLOR') ? 'screen' : 'normal';
  warn(`the blend function (${pair}) is not supported, so it is drawn as "${nearest}". Set blendMode to choose.`);
  return nearest;
}
