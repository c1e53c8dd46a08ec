// What a BMFont file says, whichever of its three forms it is in. Each form is first read as a list of tags.

import { KinoraError, shown } from '../../errors/errors.ts';
import type { Rect } from '../../math/rect.ts';
import { PLACEHOLDER } from '../layout/letters.ts';

export type Format = 'text' | 'xml' | 'binary';

/** A line of the text form, an element of the XML form or a record of the binary form. */
export interface Tag {
  readonly name: string;
  readonly values: Readonly<Record<string, string | number | undefined>>;
  /** Such as `title.fnt:14`. */
  readonly place: string;
}

/** Its rectangle is on its page, in pixels from the top left. */
export interface Character extends Rect {
  /** From the pen, at the top of the line, to the rectangle's top left, with y down. */
  readonly offsetX: number;
  readonly offsetY: number;
  readonly advance: number;
  readonly page: number;
  /** Which of the page's channels hold it: 1 for blue, 2 green, 4 red, 8 alpha, or their sum. */
  readonly channels: number;
  readonly place: string;
}

export interface Descriptor {
  readonly format: Format;
  readonly face: string;
  /** These three are in pixels. */
  readonly size: number;
  readonly lineHeight: number;
  readonly base: number;
  /** Whether each channel of a page holds other characters. */
  readonly isPacked: boolean;
  /** What the alpha channel holds. */
  readonly alphaContent: number;
  /** File names by id. */
  readonly pages: ReadonlyMap<number, string>;
  /** By code point. */
  readonly characters: ReadonlyMap<number, Character>;
  /** By `pairOf`. */
  readonly kernings: ReadonlyMap<number, number>;
}

const CODE_POINTS = 0x110000;
/** The binary form has 16 bits for each length. */
const LONGEST = 0xffff;
const AGAIN = 'Export the font again.';

export const pairOf = (first: number, second: number): number => first * CODE_POINTS + second;

/** The counts that a file declares are not read, because several exporters get them wrong. */
export function descriptorOf(tags: readonly Tag[], format: Format, file: string, warn: (message: string) => void) {
  const all = (name: string): Tag[] => tags.filter((tag) => tag.name === name);
  const [[info], [common], [field]] = [all('info'), all('common'), all('distanceField')];
  if (!common) throw new KinoraError(`${file}: this is not a BMFont, as it has no "common" part. ${AGAIN}`);
  if (field) fail(field, 'distance field fonts are not supported. Load the TTF or OTF file with font(path).');

  const pages = new Map(all('page').map((tag) => [numberIn(tag, 'id'), fileOf(tag)]));
  const characters = new Map(all('char').map((tag) => [codePointIn(tag, 'id'), characterOf(tag, pages)]));
  if (characters.size === 0) throw new KinoraError(`${file}: the font has no characters. ${AGAIN}`);
  const kernings = new Map(
    all('kerning').map((tag) => [
      pairOf(codePointIn(tag, 'first'), codePointIn(tag, 'second')),
      numberIn(tag, 'amount'),
    ]),
  );

  const charset = String(info?.values.charset ?? '');
  if (String(info?.values.unicode) === '0' && /^(?!ANSI$|0$)\w+$/i.test(charset)) {
    if ([...characters.keys()].some((id) => id > 0x7f && id !== PLACEHOLDER)) {
      warn(
        `${file}: its characters are numbered in the charset ${charset}, but read as Unicode. Export it as Unicode.`,
      );
    }
  }

  const lineHeight = numberIn(common, 'lineHeight');
  if (lineHeight < 1) fail(common, `the lineHeight must be 1 or more, but is ${lineHeight}. ${AGAIN}`);
  // A negative size only says how the exporter matched it to the typeface.
  const size = info ? Math.abs(numberIn(info, 'size', 0)) : 0;
  return {
    format,
    face: String(info?.values.face ?? ''),
    size: size >= 1 ? size : lineHeight,
    lineHeight,
    base: numberIn(common, 'base', lineHeight),
    isPacked: numberIn(common, 'packed', 0) !== 0,
    alphaContent: numberIn(common, 'alphaChnl', 0),
    pages,
    characters,
    kernings,
  } satisfies Descriptor;
}

function characterOf(tag: Tag, pages: ReadonlyMap<number, string>): Character {
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((key) => {
    const value = numberIn(tag, key);
    return value >= 0 ? value : fail(tag, `the ${key} of a char must be 0 or more, but is ${value}. ${AGAIN}`);
  });
  const page = numberIn(tag, 'page', 0);
  if (width * height > 0 && !pages.has(page)) {
    fail(tag, `char ${tag.values.id} is on page ${page}, which the font does not list. ${AGAIN}`);
  }
  const [offsetX, offsetY, advance] = ['xoffset', 'yoffset', 'xadvance'].map((key) => numberIn(tag, key));
  return { x, y, width, height, offsetX, offsetY, advance, page, channels: numberIn(tag, 'chnl', 0), place: tag.place };
}

function fileOf(tag: Tag): string {
  return String(tag.values.file ?? '') || fail(tag, `the page names no file. ${AGAIN}`);
}

/** The id -1, which some exporters write without its sign, is the glyph for characters that the font lacks. */
function codePointIn(tag: Tag, key: string): number {
  const id = numberIn(tag, key, undefined, 0xffffffff);
  if (id === -1 || id === 0xffffffff) return PLACEHOLDER;
  if (Number.isInteger(id) && id >= 0 && id < CODE_POINTS) return id;
  return fail(tag, `the ${key} of a ${tag.name} must be a Unicode code point, but is ${id}. ${AGAIN}`);
}

function numberIn(tag: Tag, key: string, fallback?: number, most = LONGEST): number {
  const value = tag.values[key];
  if (value === undefined || value === '') return fallback ?? fail(tag, `this ${tag.name} has no ${key}. ${AGAIN}`);
  if (Math.abs(Number(value)) <= most) return Number(value);
  return fail(tag, `the ${key} of this ${tag.name} must be a number up to ${most}, but is ${shown(value)}. ${AGAIN}`);
}

function fail({ place }: Tag, message: string): never {
  throw new KinoraError(`${place}: ${message}`);
}
