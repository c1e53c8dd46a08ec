import { type XmlElement as Parsed, parseXml as parse, XmlError, XmlNode } from '@rgrove/parse-xml';
import { positionIn } from '../assets/decode-text.ts';
import { DEEPEST_NESTING } from '../assets/parse-json.ts';
import { KinoraError, messageOf, shown } from '../errors/errors.ts';
import { checkXmlLimits } from './xml-limits.ts';

/** An element of an XML file. Its readers throw errors that name the file and the line. */
export class XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly #parsed: Parsed;
  readonly #placeOf: (offset: number) => string;

  constructor(parsed: Parsed, placeOf: (offset: number) => string) {
    this.name = parsed.name;
    this.attributes = parsed.attributes;
    this.#parsed = parsed;
    this.#placeOf = placeOf;
  }

  /** Such as `level1.tmx:14`. */
  get place(): string {
    return this.#placeOf(this.#parsed.start);
  }

  /** All the text inside it. */
  get text(): string {
    return this.#parsed.text;
  }

  /** Its child elements: all, or those of this name. */
  children(name?: string): XmlElement[] {
    const elements = this.#parsed.children.filter((child): child is Parsed => child.type === XmlNode.TYPE_ELEMENT);
    return elements
      .filter((child) => child.name === (name ?? child.name))
      .map((child) => new XmlElement(child, this.#placeOf));
  }

  child(name: string): XmlElement | undefined {
    return this.children(name)[0];
  }

  /** An attribute. Without a `fallback` it must be there. */
  string(name: string, fallback?: string): string {
    return this.attributes[name] ?? fallback ?? this.fail(`<${this.name}> has no ${name}`);
  }

  number(name: string, fallback?: number): number {
    if (this.attributes[name] === undefined && fallback !== undefined) return fallback;
    const text = this.string(name);
    if (text.trim() !== '' && Number.isFinite(Number(text))) return Number(text);
    return this.fail(`the ${name} of <${this.name}> must be a number, but is ${shown(text)}`);
  }

  fail(message: string): never {
    throw new KinoraError(`${this.place}: ${message}`);
  }
}

/** The root element. No DTD is followed, and only XML's own five entities are known. */
export function parseXml(text: string, file: string): XmlElement {
  checkXmlLimits(text, file);
  // A blank line before the declaration is against the rules, but common and harmless.
  const body = text.replace(/\r\n?/g, '\n').replace(/^(\s+)(<\?xml.*?\?>)/s, '$2$1');
  const placeOf = placesIn(body, file);
  try {
    return new XmlElement(parse(body, { includeOffsets: true }).root as Parsed, placeOf);
  } catch (cause) {
    // Only a DTD that hides its depth from the check can still overflow the stack.
    if (!(cause instanceof XmlError))
      throw new KinoraError(`${file}: elements are nested more than ${DEEPEST_NESTING} deep`);
    const reason = messageOf(cause).split(/ \(line \d+|\n/)[0];
    const fault =
      reason.startsWith('Named entity') && body.includes('<!ENTITY')
        ? `entities that a file declares are never expanded. Write the text out. (${reason})`
        : `this is not well-formed XML: ${reason}`;
    throw new KinoraError(`${file}:${cause.line}:${cause.column}: ${fault}`, { cause });
  }
}

function placesIn(text: string, file: string): (offset: number) => string {
  const lineEnds = new Uint32Array(positionIn(text, text.length).line - 1);
  for (let line = 0, at = -1; line < lineEnds.length; line++) {
    at = text.indexOf('\n', at + 1);
    lineEnds[line] = at;
  }
  return (offset) => {
    let [low, high] = [0, lineEnds.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (lineEnds[middle] < offset) low = middle + 1;
      else high = middle;
    }
    return `${file}:${low + 1}`;
  };
}
