import type { Part } from './part.ts';

/** Room for 60,000 ellipses, or for 100,000 boxes with 16 properties each. */
export const MOST_DETAILS = 2_000_000;
/** Each is a node, and costs kilobytes however empty it is. */
export const MOST_LAYERS = 10_000;

/**
 * Counts the points, property values and animation frames that are made for one map or tileset file. Each object gets
 * its own copy of what its template or tile has, so these can number the square of the file's length.
 */
export class Tally {
  #count = 0;
  #layers = 0;

  /** For a map or a group, before its layers are read. */
  addLayersOf(parent: Part): void {
    const { layers } = parent.fields;
    if (Array.isArray(layers)) this.#layers += layers.length;
    if (this.#layers > MOST_LAYERS) parent.fail(`the map has more than the limit of ${MOST_LAYERS} layers and groups`);
  }

  add(count: number, part: Part): void {
    this.#count += count;
    if (this.#count <= MOST_DETAILS) return;
    part.fail(
      `with this, there are more than the limit of ${MOST_DETAILS} points, property values and frames. ` +
        'Split the map, or simplify the templates and tiles that many objects use.',
    );
  }
}
