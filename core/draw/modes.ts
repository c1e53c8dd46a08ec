// Blend modes and filters are names to a game, and indices in a draw list.

import { oneOf } from '../errors/checks.ts';
import { BLEND_MODES, type BlendMode, FILTERS, type Filter } from './draw-list.ts';

export function blendIndex(mode: BlendMode): number {
  return BLEND_MODES.indexOf(oneOf('blendMode', mode, BLEND_MODES));
}

export function filterIndex(filter: Filter): number {
  return FILTERS.indexOf(oneOf('filter', filter, FILTERS));
}
