// Hash scheme 1, codes 200 to 299. See core/state/fields.ts for what may change here.

export const MAP_FIELDS = {
  tileMap: { code: 200, name: 'tileMap', initial: '' },
  parallaxEnabled: { code: 201, name: 'parallaxEnabled', initial: true },
  animationTicks: { code: 202, name: 'animationTicks', initial: 0 },
  tiles: { code: 203, name: 'tiles', initial: 0 },
  takenTiles: { code: 204, name: 'takenTiles', initial: 0 },
  takenObjects: { code: 205, name: 'takenObjects', initial: 0 },
} as const;
