import { DEEPEST_NESTING } from '../assets/parse-json.ts';
import { entriesOf, refuse } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import { Secret } from './secret.ts';

/** A storage file or a log puts two levels around a value, and must still open. */
const DEEPEST = DEEPEST_NESTING - 2;

/**
 * A value as JSON text, in pieces, with any secrets left standing between them. Where `JSON.stringify` would quietly
 * write something else, as for NaN or a Map, this throws. A property that is undefined is left out.
 */
export function* jsonPieces(value: unknown, place: string, ancestors: unknown[] = []): Generator<string | Secret> {
  if (value instanceof Secret) return yield value;
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) {
    return yield JSON.stringify(value);
  }
  if (typeof value !== 'object') refuse(place, 'a value that JSON can hold', value);
  if (ancestors.includes(value)) throw new KinoraError(`${place} contains itself`);
  if (ancestors.length === DEEPEST) throw new KinoraError(`${place.slice(0, 60)}… is nested more than ${DEEPEST} deep`);

  const inside = [...ancestors, value];
  const isList = Array.isArray(value);
  const entries = isList ? [...value.entries()] : entriesOf(place, value).filter(([, item]) => item !== undefined);
  yield isList ? '[' : '{';
  for (const [index, [key, item]] of entries.entries()) {
    yield (index > 0 ? ',' : '') + (isList ? '' : `${JSON.stringify(key)}:`);
    yield* jsonPieces(item, isList ? `${place}[${key}]` : `${place}.${key}`, inside);
  }
  yield isList ? ']' : '}';
}
