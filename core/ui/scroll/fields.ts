// Hash scheme 1, codes 750 to 799. See core/state/fields.ts for what may change here.

export const SCROLL_FIELDS = {
  scrollX: { code: 750, name: 'scrollX', initial: 0 },
  scrollY: { code: 751, name: 'scrollY', initial: 0 },
  scrollVelocityX: { code: 752, name: 'scrollVelocityX', initial: 0 },
  scrollVelocityY: { code: 753, name: 'scrollVelocityY', initial: 0 },
  horizontalScrollEnabled: { code: 754, name: 'horizontalScrollEnabled', initial: true },
  verticalScrollEnabled: { code: 755, name: 'verticalScrollEnabled', initial: true },
  flipYCoordinates: { code: 756, name: 'flipYCoordinates', initial: true },
  bounces: { code: 757, name: 'bounces', initial: true },
  pagingEnabled: { code: 758, name: 'pagingEnabled', initial: false },
  isDragging: { code: 759, name: 'isDragging', initial: false },
} as const;
