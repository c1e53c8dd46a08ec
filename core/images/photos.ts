// What photographs need, and a game of PNG sprites does not. It is fetched as one piece.

export { plainJpeg } from './jpeg-segments.ts';
export { orientationIn } from './tiff-tags.ts';
export { plainWebp } from './webp-chunks.ts';
