import { oneOf, refuse } from '../errors/checks.ts';

/** Cocos2d takes these arguments by position and under other names, and a habit from there must not go unnoticed. */
export function checkOptions<T extends object>(name: string, options: T, keys: readonly (keyof T & string)[]): T {
  if (typeof options !== 'object' || options === null) refuse(`${name}: options`, `{ ${keys.join(', ')} }`, options);
  for (const key of Object.keys(options)) oneOf(`${name}: an option`, key, keys);
  return options;
}
