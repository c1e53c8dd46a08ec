import { extname } from 'node:path';
import { KinoraError } from '../../core/errors/errors.ts';
import { CLIP_ENDINGS } from '../../hosts/node/clips/render-clip.ts';
import type { ImageFormat } from '../../renderer-node-canvas/index.ts';

const FORMATS: Readonly<Record<string, ImageFormat>> = {
  '.png': 'png',
  '.jpg': 'jpeg',
  '.jpeg': 'jpeg',
  '.webp': 'webp',
};
const NUMBER = /%(0\d{1,2})?d/g;

export function formatOf(out: string): ImageFormat | 'clip' {
  const ending = extname(out).toLowerCase();
  const format = CLIP_ENDINGS.includes(ending) ? 'clip' : FORMATS[ending];
  if (format) return format;
  throw new KinoraError(`--out ${out}: end the name in ${[...Object.keys(FORMATS), ...CLIP_ENDINGS].join(', ')}`);
}

export function checkNumbered(out: string): void {
  if (out.search(NUMBER) >= 0) return;
  throw new KinoraError(`--out ${out}: several frames need several names. Put %d in it, as in frames/%04d.png`);
}

/** `%d` becomes the tick, and `%04d` the tick in four digits. */
export function nameFor(out: string, tick: number): string {
  return out.replace(NUMBER, (_, digits = '0') => String(tick).padStart(Number(digits), '0'));
}
