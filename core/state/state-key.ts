// The keys of what a node keeps for the engine. They are symbols, so that they cannot clash with a subclass's members.

export const STATE = Symbol('state');
export const POSES = Symbol('pose table');
export const ROW = Symbol('row');
