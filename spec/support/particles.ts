import { Quad } from '../../core/draw/draw-list.ts';

/** Each quad that a world draws: its centre, side, clockwise turn and colour. */
export function drawnParticles(world, options = {}) {
  const { quads, quadColors } = world.draw(options);
  const tidy = (value) => Math.round(value * 100) / 100 + 0;
  return Array.from(quadColors, (color, i) => {
    const [x0, y0, x1, y1, x2, y2] = quads.subarray(i * Quad.stride);
    return {
      x: tidy((x1 + x2) / 2),
      y: tidy((y1 + y2) / 2),
      size: tidy(Math.hypot(x1 - x0, y1 - y0)),
      spin: tidy((Math.atan2(y0 - y1, x1 - x0) * 180) / Math.PI),
      color: [0, 8, 16, 24].map((shift) => (color >>> shift) & 255),
    };
  });
}
