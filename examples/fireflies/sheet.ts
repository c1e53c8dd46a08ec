/** Where each picture lies in sheet@2x.png, in points from its top left. */
export const CELLS = {
  glow: { x: 0, y: 0, width: 64, height: 64 },
  jar: { x: 64, y: 0, width: 64, height: 84 },
  again: { x: 128, y: 0, width: 52, height: 52 },
  star: { x: 180, y: 0, width: 44, height: 44 },
  spark: { x: 224, y: 0, width: 16, height: 16 },
  firefly: { x: 0, y: 64, width: 28, height: 20 },
  fireflyFlapping: { x: 28, y: 64, width: 28, height: 20 },
  moth: { x: 128, y: 52, width: 44, height: 32 },
  /** 0 to 9, side by side. */
  digits: { x: 0, y: 84, width: 180, height: 28 },
} as const;

export const DIGIT_WIDTH = 18;
