// A later release may change anything in a log but how it begins, so its version is looked at before all else.

import { startOf } from '../assets/decode-text.ts';
import { KinoraError, shown } from '../errors/errors.ts';
import { HASH_SCHEME } from '../state/fields.ts';
import { LOG_FORMAT, LOG_VERSION } from './log.ts';

const START_BYTES = 256;

export function refuseNewerHeader(header: Readonly<Record<string, unknown>>, place: string): void {
  const { format, version, hashScheme } = header;
  if (format !== LOG_FORMAT) return;
  refuseNewer('format version', version, LOG_VERSION, place);
  refuseNewer('hash scheme', hashScheme, HASH_SCHEME, place);
}

/** For a log that need not be JSON Lines, or even text, beyond its first two fields. */
export function refuseNewerStart(source: string | Uint8Array, name: string): void {
  const start = (typeof source === 'string' ? source : startOf(source)).slice(0, START_BYTES);
  // This drops white space, a byte-order mark and the zeros of UTF-16.
  const plain = start.replace(/[^!-~]/g, '');
  const version = new RegExp(`^\\{"format":"${LOG_FORMAT}","version":(\\d+)[,}]`).exec(plain)?.[1];
  refuseNewer('format version', Number(version), LOG_VERSION, `${name}:1`);
}

/** Null, a known number in quotes and the like are slips of the hand, and are left to the header's own check. */
function refuseNewer(what: string, found: unknown, known: number, place: string): void {
  const refuse = (verb: string): never => {
    throw new KinoraError(
      `${place}: the log has ${what} ${shown(found)}, which ${verb} newer than this release's ${known}. Update Kinora.`,
    );
  };
  if (typeof found === 'number' && found > known) refuse('is');
  if ((typeof found === 'string' && !(Number(found) <= known)) || (typeof found === 'object' && found))
    refuse('may be');
}
