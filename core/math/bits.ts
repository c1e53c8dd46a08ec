export const TWO_TO_THE_32 = 4294967296;
export const HEX_DIGITS = '0123456789abcdef';

export function rotateLeft(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

/** A permutation of 32-bit words in which each input bit flips about half the output (MurmurHash3's constants). */
export function avalanche(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/**
 * For an index below 2^26, which it leaves as it is. An optimiser then knows that no offset made from it can overflow,
 * and drops a check from every access.
 */
export function small(index: number): number {
  return index & 0x3ffffff;
}
