// The formats that few games use. They are fetched together, which costs a bundle less than three pieces would.

export { decodeBmp } from './bmp.ts';
export { decodeGif } from './gif.ts';
export { decodeTiff } from './tiff.ts';
