/** The longest side of a surface or an image, in pixels. */
export const LONGEST_SIDE = 16384;
