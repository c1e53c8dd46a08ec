// A module of its own, so that a page fetches these large tables only when it meets a file that needs them.

export { createMultibyteDecoder } from '@exodus/bytes/multi-byte.js';
