import { DEEPEST_NESTING } from '../assets/parse-json.ts';
import { KinoraError, messageOf } from '../errors/errors.ts';

/** With each shared value counted wherever it is used. An atlas of 10,000 frames comes to a tenth of this. */
export const MOST_PLIST_BYTES = 32 * 1024 * 1024;
/** What a value counts for, beside its text or data. */
const VALUE_BYTES = 16;

interface Measure {
  readonly bytes: number;
  readonly depth: number;
}

/** The library refuses circular references. It shares other values, so a few bytes can stand for a vast tree. */
export async function parseBinaryPlist(bytes: Uint8Array, file: string): Promise<unknown> {
  const { parseBinary } = await import('plist');
  const tooDeep = (): never => {
    throw new KinoraError(`${file}: the property list is nested more than ${DEEPEST_NESTING} deep`);
  };
  let root: unknown;
  try {
    root = parseBinary(bytes);
  } catch (cause) {
    // Engines agree neither on the class nor on the words for a full stack.
    if (/call stack|recursion/.test(messageOf(cause))) tooDeep();
    const reason = cause instanceof RangeError ? 'a value does not fit its place' : messageOf(cause);
    throw new KinoraError(`${file}: the binary property list is damaged (${reason})`);
  }

  const known = new Map<object, Measure>();
  const measure = (value: unknown, room: number): Measure => {
    if (typeof value === 'string' || value instanceof Uint8Array)
      return { bytes: VALUE_BYTES + value.length, depth: 0 };
    if (typeof value !== 'object' || value === null) return { bytes: VALUE_BYTES, depth: 0 };
    const found = known.get(value) ?? (room > 0 ? measureInside(value, room) : tooDeep());
    known.set(value, found);
    return found.depth > room ? tooDeep() : found;
  };
  const measureInside = (holder: object, room: number): Measure => {
    let [bytes, depth] = [VALUE_BYTES, 1];
    for (const item of Array.isArray(holder) ? holder : Object.entries(holder).flat()) {
      const inner = measure(item, room - 1);
      [bytes, depth] = [bytes + inner.bytes, Math.max(depth, inner.depth + 1)];
    }
    return { bytes, depth };
  };
  if (measure(root, DEEPEST_NESTING).bytes <= MOST_PLIST_BYTES) return root;
  throw new KinoraError(`${file}: the property list unpacks to more than the limit of ${MOST_PLIST_BYTES} bytes`);
}
