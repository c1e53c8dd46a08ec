// Plain data and bytes, as they lie in Redis.

import { promisify } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { constants, deflate, inflate } from 'node:zlib';

/** Not JSON, which has no bytes, and would change -0, NaN and undefined in a game's state. */
export function pack(value: unknown): Promise<Buffer> {
  return promisify(deflate)(serialize(value), { level: constants.Z_BEST_SPEED });
}

/** Undefined if it is no parcel. Whatever it gives has yet to be checked. */
export function unpack(parcel: Buffer): Promise<unknown> {
  return promisify(inflate)(parcel)
    .then(deserialize)
    .catch(() => undefined);
}
