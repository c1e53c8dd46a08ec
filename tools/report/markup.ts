// HTML and XML in which whatever is put in is text, unless it is markup already.

class Markup {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

export type { Markup };
export type Fragment = Markup | string | number | null | undefined | false | readonly Fragment[];

/** XML has no way at all to hold most control characters, or half of a surrogate pair. */
const UNWRITABLE = /[^\t\n\r\x20-\x7e\xa0-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function escapeMarkup(text: string): string {
  return text
    .replace(UNWRITABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .replace(/[&<>"'\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A tag for template strings. */
export function markup(literals: TemplateStringsArray, ...values: readonly Fragment[]): Markup {
  return new Markup(String.raw({ raw: literals }, ...values.map(sourceOf)));
}

/** For the product's own styles and scripts. */
export function trusted(source: string): Markup {
  return new Markup(source);
}

function sourceOf(fragment: Fragment): string {
  if (fragment instanceof Markup) return fragment.source;
  if (Array.isArray(fragment)) return fragment.map(sourceOf).join('');
  return fragment === null || fragment === undefined || fragment === false ? '' : escapeMarkup(String(fragment));
}
