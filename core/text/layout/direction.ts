import bidiFactory from 'bidi-js';

export const DIRECTIONS = ['auto', 'ltr', 'rtl'] as const;
export type TextDirection = (typeof DIRECTIONS)[number];

const bidi = /* @__PURE__ */ bidiFactory();

/** No script below Hebrew runs from right to left. */
const MAY_TURN = /[\u0590-\uffff]/;
const SURROGATE_PAIR = /[\ud800-\udbff][\udc00-\udfff]/g;

/** The library reads UTF-16 units, so a character of two units is shown to it as two of these, of the same type. */
const STAND_INS: Readonly<Record<string, string | undefined>> = {
  R: '\u05d0',
  AL: '\u0627',
  EN: '0',
  AN: '\u0660',
  ET: '%',
  ON: '!',
  NSM: '\u0300',
  BN: '\u200b',
};

export interface Levels {
  /** The paragraph's own level. Odd levels run from right to left. */
  readonly base: number;
  /** One for each UTF-16 unit, or null if all are 0. */
  readonly levels: Uint8Array | null;
}

/** Resolves one paragraph by the Unicode bidirectional algorithm. */
export function levelsOf(text: string, direction: TextDirection): Levels {
  if (direction !== 'rtl' && !MAY_TURN.test(text)) return { base: 0, levels: null };
  const units = text.replace(SURROGATE_PAIR, (pair) => (STAND_INS[bidi.getBidiCharTypeName(pair)] ?? 'a').repeat(2));
  const { levels, paragraphs } = bidi.getEmbeddingLevels(units, direction);
  return { base: paragraphs[0]?.level ?? 1, levels };
}

/** Such as `)` for `(`. */
export function mirrored(letter: string): string {
  return bidi.getMirroredCharacter(letter) ?? letter;
}

/** Puts the runs of a line in order from left to right: at each level, whatever is at least that deep is reversed. */
export function inVisualOrder<Run extends { readonly level: number }>(runs: readonly Run[]): Run[] {
  const order = [...runs];
  for (let level = runs.reduce((deepest, run) => Math.max(deepest, run.level), 0); level > 0; level--) {
    for (let start = 0, end = 0; start < order.length; start = ++end) {
      while (end < order.length && order[end].level >= level) end++;
      for (let i = start, j = end - 1; i < j; i++, j--) [order[i], order[j]] = [order[j], order[i]];
    }
  }
  return order;
}
