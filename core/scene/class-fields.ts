import type { Node } from './node.ts';

/**
 * A subclass's field, as in `class Coin extends Sprite { touchEnabled = true }`, hides the accessor of that name and
 * never reaches the engine. This passes such fields to their setters.
 */
export function adoptClassFields(node: Node): void {
  for (const key of Object.keys(node)) {
    if (!hasSetter(Object.getPrototypeOf(node), key) || key === 'draw') continue;
    const value: unknown = Reflect.get(node, key);
    Reflect.deleteProperty(node, key);
    if (value !== undefined) Reflect.set(node, key, value);
  }
}

function hasSetter(prototype: object, key: string): boolean {
  if (!(key in prototype)) return false;
  const own = Object.getOwnPropertyDescriptor(prototype, key);
  return own ? own.set !== undefined : hasSetter(Object.getPrototypeOf(prototype), key);
}
