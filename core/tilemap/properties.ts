import { string } from '../errors/checks.ts';
import type { ColorWithAlpha } from '../math/color.ts';

/** A file is its path, an object its id, a class a record of its members, and a colour that is not set is null. */
export type MapPropertyValue =
  string | number | boolean | ColorWithAlpha | null | readonly MapPropertyValue[] | MapProperties;

/** Tiled's custom properties, by name. */
export interface MapProperties {
  readonly [name: string]: MapPropertyValue;
}

export const NO_PROPERTIES: MapProperties = /* @__PURE__ */ Object.freeze({});

export function propertyOf(properties: MapProperties, name: string): MapPropertyValue | undefined {
  return Object.hasOwn(properties, string('getProperty: name', name)) ? properties[name] : undefined;
}
