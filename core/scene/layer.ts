import { Node } from './node.ts';
import { STATE } from './node-state.ts';

/**
 * A node that takes the world's size when it enters, unless it was given one. While it has that size it does not
 * bound its children's hits, so a scrolled layer still passes touches to children far from its origin.
 */
export class Layer extends Node {
  constructor() {
    super();
    this[STATE].fillsWorld = true;
  }
}
