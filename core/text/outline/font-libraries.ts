// Fetched with the first font file. Nothing of the core is imported here, as bundlers would then keep that in every game.

export { create } from 'fontkit';
export { getScript } from 'unicode-properties';
