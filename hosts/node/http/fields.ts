// What a request asks for, from its query and its body.

import { decodeText } from '../../../core/assets/decode-text.ts';
import { parseJson } from '../../../core/assets/parse-json.ts';
import { boolean, integer, isRecord, oneOf, positive, refuse, string } from '../../../core/errors/checks.ts';
import { KinoraError, shown } from '../../../core/errors/errors.ts';
import type { Size } from '../../../core/math/size.ts';
import { LOG_FORMAT } from '../../../core/replay/log.ts';
import type { ImageFormat } from '../../../renderer-node-canvas/index.ts';

export interface Fields {
  readonly tick?: number;
  readonly seed?: number;
  readonly params?: unknown;
  /** The log's text, and never its path. */
  readonly log?: string;
  readonly format?: ImageFormat;
  readonly quality?: number;
  readonly scale?: number;
  readonly size?: Size;
  readonly transparent?: boolean;
}

export type FieldName = keyof Fields;

export interface Body {
  readonly bytes: Uint8Array;
  /** If not, it is a log. */
  readonly isJson: boolean;
}

interface Field<T> {
  /** The value that a query's text stands for. Text that stands for none is kept, for `check` to show. */
  readonly fromQuery?: (text: string) => unknown;
  readonly check: (name: string, value: never) => T;
}

const DEEPEST_PARAMS = 64;

const asNumber = (text: string): unknown => (/^-?\d*\.?\d+$/.test(text) ? Number(text) : text);
const asFlag = (text: string): unknown => (/^(true|1|)$/.test(text) ? true : /^(false|0)$/.test(text) ? false : text);

const FIELDS: { readonly [Name in FieldName]-?: Field<Fields[Name]> } = {
  tick: { fromQuery: asNumber, check: (name, value) => integer(name, value, 0) },
  seed: { fromQuery: asNumber, check: integer },
  params: { fromQuery: (text) => parseJson(text, 'params'), check: shallow },
  log: {
    fromQuery() {
      throw new KinoraError('a log cannot be in the query. Send its text as the body of a POST.');
    },
    check: string,
  },
  format: { check: (name, value) => oneOf<ImageFormat>(name, value, ['png', 'jpeg', 'webp']) },
  quality: {
    fromQuery: asNumber,
    check: (name, value) => (integer(name, value, 0) <= 100 ? value : refuse(name, '100 or less', value)),
  },
  scale: { fromQuery: asNumber, check: positive },
  size: { check: sizeOf },
  transparent: { fromQuery: asFlag, check: boolean },
};

export const FIELD_NAMES = Object.keys(FIELDS) as readonly FieldName[];

/** In the order of `known`, so that equal requests have equal JSON. */
export function fieldsOf(known: readonly FieldName[], query: URLSearchParams, body?: Body): Fields {
  const found = new Map<FieldName, unknown>();
  const add = (given: string, read: (field: Field<unknown>) => unknown): void => {
    const name = known.find((each) => each === given);
    if (!name) throw new KinoraError(`there is no field ${shown(given)} here. There are ${known.join(', ')}.`);
    if (found.has(name)) throw new KinoraError(`${name} is given twice`);
    found.set(name, FIELDS[name].check(name, read(FIELDS[name]) as never));
  };
  for (const [name, text] of query) add(name, ({ fromQuery }) => (fromQuery ? fromQuery(text) : text));
  for (const [name, value] of Object.entries(body ? contentOf(body) : {})) add(name, () => value);
  if (found.has('size') && found.has('scale')) throw new KinoraError('give a size or a scale, and not both');
  return Object.fromEntries(known.map((name) => [name, found.get(name)]));
}

function contentOf({ bytes, isJson }: Body): object {
  if (bytes.length === 0) return {};
  // A log is known by its start, as many clients call whatever they send JSON.
  const text = decodeText(bytes, 'the body', { mayBeCut: true, mostBytes: Infinity });
  if (!isJson || new RegExp(`^\\s*\\{\\s*"format"\\s*:\\s*"${LOG_FORMAT}"`).test(text)) return { log: text };
  const content = parseJson(text, 'the body');
  return isRecord(content) ? content : refuse('the body', 'an object of fields', content);
}

function sizeOf(name: string, value: unknown): Size {
  if (isRecord(value) && Object.keys(value).length === 2) {
    const side = (key: string): number => integer(`${name}.${key}`, value[key] as number, 1);
    return { width: side('width'), height: side('height') };
  }
  const sides = typeof value === 'string' && /^([1-9]\d{0,14})[x×]([1-9]\d{0,14})$/i.exec(value);
  if (!sides) refuse(name, 'WIDTHxHEIGHT in pixels, such as 1200x630', value);
  return { width: Number(sides[1]), height: Number(sides[2]) };
}

/** JSON can be parsed to a depth at which it can be neither written nor sent to another process. */
function shallow(name: string, value: unknown): unknown {
  let level = [value];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > DEEPEST_PARAMS) throw new KinoraError(`${name} may be nested ${DEEPEST_PARAMS} deep at most`);
    level = level.flatMap((each) => (typeof each === 'object' && each !== null ? Object.values(each) : []));
  }
  return value;
}
