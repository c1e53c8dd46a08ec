/** The key under which a node keeps its state. A symbol, so that it cannot clash with a subclass's members. */
export const STATE = Symbol('state');
