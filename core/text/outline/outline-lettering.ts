// Textures cannot change, and a picture may not depend on earlier ones, so there is no atlas that fills up as it goes.
// A sheet's glyphs follow from the label alone: the font's common ones, or the set of this label's other ones.

import type { Pen } from '../../draw/pen.ts';
import { Hasher } from '../../math/hasher.ts';
import { Transform } from '../../math/transform.ts';
import type { Brush, Ink } from '../brush.ts';
import type { Lettering, PlacedGlyph } from '../font.ts';
import { densityOf, isSquare, snapOrigin } from '../pixel-fit.ts';
import { type GlyphSet, GlyphStores, type OutlineSource } from './glyph-store.ts';
import { makeSheet, marginOf, type Raster, type Sheet } from './sheet.ts';
import { SheetCache } from './sheet-cache.ts';

/** In pixels, with its effects. A larger glyph is stretched. */
const LARGEST_GLYPH = 2048;
/** In pixels. Anything softer can be stretched unseen. */
const LARGEST_BLUR = 16;
/** Glyphs are shared out so that their em squares come to about this many pixels a sheet. */
const SHEET_PIXELS = 512 * 1024;
/** Lengths are rounded to this many steps a pixel, so that sizes that look alike share a sheet. */
const STEPS = 8;
/** Quarters of an octave. */
const RUNGS = [1, 1.1875, 1.4375, 1.6875, 2];

interface Part {
  readonly set: GlyphSet;
  readonly glyphs: readonly PlacedGlyph[];
}

export class OutlineLettering implements Lettering {
  readonly #font: OutlineSource;
  readonly #glyphs: readonly PlacedGlyph[];
  readonly #fontSize: number;
  #parts: readonly Part[] | null = null;

  constructor(font: OutlineSource, glyphs: readonly PlacedGlyph[], fontSize: number) {
    this.#font = font;
    this.#glyphs = glyphs;
    this.#fontSize = fontSize;
  }

  paint(brush: Brush, ink: Ink): void {
    if (this.#glyphs.length === 0) return;
    this.#parts ??= this.#divide(brush.painter.shared(GlyphStores));
    for (const part of this.#parts) this.#paintPart(part, brush, ink);
  }

  #divide(stores: GlyphStores): Part[] {
    const store = stores.of(this.#font);
    const others = new Set(this.#glyphs.map(({ id }) => id).filter((id) => store.common.placeOf(id) === undefined));
    return [store.common, store.setOf([...others].sort((a, b) => a - b))]
      .map((set) => ({ set, glyphs: this.#glyphs.filter(({ id }) => set.placeOf(id) !== undefined) }))
      .filter(({ glyphs }) => glyphs.length > 0);
  }

  #paintPart({ set, glyphs }: Part, brush: Brush, ink: Ink): void {
    const fontSize = this.#fontSize;
    const wanted = densityOf(brush.pen, brush.grid);
    const points = set.extent * fontSize + 2 * (ink.spread + ink.blur);
    const most = Math.min(LARGEST_GLYPH / points, ink.blur > 0 ? LARGEST_BLUR / ink.blur : Infinity);
    if (!(wanted > 0 && most > 0 && wanted < Infinity)) return;

    // At rest and upright, a texel is a pixel. Otherwise the glyphs are made a little too large, and filtered.
    const isExact = !brush.isZooming && isSquare(brush.pen) && wanted <= most && wanted * fontSize >= 1;
    const density = isExact ? wanted : Math.min(rungAbove(wanted * fontSize) / fontSize, most);
    const em = isExact ? inSteps(fontSize * density) : fontSize * density;
    const raster: Raster = {
      scale: em / this.#font.metrics.unitsPerEm,
      spread: inSteps(ink.spread * density),
      blur: inSteps(ink.blur * density),
      phases: isExact && ink.blur === 0 ? phasesFor(em) : 1,
    };
    const pen = texelPen(brush, ink, density, isExact);
    const seen = Transform.applyToRect(Transform.invert(pen), pen.bounds);
    const box = brush.clamp && { width: brush.clamp.width * density, height: brush.clamp.height * density };
    const { scale, phases } = raster;
    const margin = marginOf(raster) + 1;
    const side = em * set.extent + 2 * margin;
    const perSheet = Math.max(1, Math.floor(SHEET_PIXELS / (side * side * phases)));
    const sheets: Sheet[] = [];

    for (const glyph of glyphs) {
      const place = set.placeOf(glyph.id) as number;
      const { left, bottom, right, top } = set.glyphs[place].outline;
      let x = (glyph.x + ink.offset.x) * density;
      let y = glyph.y * density;
      y = isExact ? Math.round(y) + Math.round(ink.offset.y * density) : y + ink.offset.y * density;
      // Before its sheet is asked for, as most of a greatly enlarged label is out of sight.
      if (x + right * scale + margin < seen.x || x + left * scale - margin > seen.x + seen.width) continue;
      if (y + top * scale + margin < seen.y || y + bottom * scale - margin > seen.y + seen.height) continue;

      let phase = 0;
      if (isExact) {
        const steps = Math.round(x * phases);
        x = Math.floor(steps / phases);
        phase = steps - x * phases;
      }
      const page = Math.floor(place / perSheet);
      sheets[page] ??= this.#sheetOf(set, page * perSheet, perSheet, raster, brush.painter.shared(SheetCache));
      const slot = sheets[page].slots[(place % perSheet) * phases + phase];
      brush.put(pen, sheets[page].texture, slot, x + slot.left, y + slot.bottom, 1, box);
    }
  }

  #sheetOf(set: GlyphSet, first: number, count: number, raster: Raster, cache: SheetCache): Sheet {
    const font = this.#font;
    const key = `${font.key} ${set.key} ${first} ${count} ${raster.scale} ${raster.spread} ${raster.blur} ${raster.phases}`;
    return cache.use(key, () => {
      const outlines = set.glyphs.slice(first, first + count).map(({ outline }) => outline);
      return makeSheet(`${font.name}:${new Hasher().text(key).hex()}`, outlines, raster);
    });
  }
}

/** The label's pen, in units of one texel. */
function texelPen(brush: Brush, ink: Ink, density: number, isExact: boolean): Pen {
  const pen = brush.dip(ink);
  const { stepX, stepY } = brush.grid;
  pen.a = isExact ? Math.sign(pen.a) * stepX : pen.a / density;
  pen.b = isExact ? Math.sign(pen.b) * stepY : pen.b / density;
  pen.c = isExact ? Math.sign(pen.c) * stepX : pen.c / density;
  pen.d = isExact ? Math.sign(pen.d) * stepY : pen.d / density;
  if (isExact) snapOrigin(pen, brush.grid);
  return pen;
}

/** Small letters on whole pixels would be unevenly spaced. */
function phasesFor(em: number): number {
  if (em <= 24) return 3;
  return em <= 40 ? 2 : 1;
}

function inSteps(pixels: number): number {
  return Math.round(pixels * STEPS) / STEPS;
}

/** The next of a few sizes in each doubling, so that a zoom needs few sheets. */
function rungAbove(pixels: number): number {
  let octave = 2;
  while (octave * 2 < pixels && octave < LARGEST_GLYPH) octave *= 2;
  return octave * (RUNGS.find((rung) => octave * rung >= pixels) ?? 2);
}
