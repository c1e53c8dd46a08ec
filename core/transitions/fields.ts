// Hash scheme 1, codes 700 to 749. See core/state/fields.ts for what may change here.

export const TRANSITION_FIELDS = {
  /** That of the function which made the transition. */
  name: { code: 700, name: 'name', initial: '' },
  /** What else that function was given: a fade's colour, or a flip's orientation. */
  variant: { code: 701, name: 'variant', initial: '' },
  duration: { code: 702, name: 'duration', initial: 0 },
  elapsed: { code: 703, name: 'elapsed', initial: 0 },
  /** After easing. */
  progress: { code: 704, name: 'progress', initial: 0 },

  layerCount: { code: 720, name: 'layerCount', initial: 0 },
  enabledLayer: { code: 721, name: 'enabledLayer', initial: -1 },
} as const;
