/** Where each of a particle's numbers lies in its record. */
export enum Particle {
  /** In ticks, so that no time is summed as a float. */
  age = 0,
  life = 1,
  /** In the space that the system had when the particle was born, now and a tick ago. */
  x = 2,
  y = 3,
  previousX = 4,
  previousY = 5,
  /** 1 in radius mode. The four numbers after it then mean something else. */
  orbits = 6,
  velocityX = 7,
  velocityY = 8,
  radialAccel = 9,
  tangentialAccel = 10,
  startRadius = velocityX,
  endRadius = velocityY,
  startAngle = radialAccel,
  degreesPerSecond = tangentialAccel,
  /** Each is a start value, followed by its change over the whole life. */
  size = 11,
  spin = 13,
  red = 15,
  green = 17,
  blue = 19,
  alpha = 21,
  /** The `Space` that it moves with, and the map to there from the space of its birth. */
  space = 23,
  a = 24,
  b = 25,
  c = 26,
  d = 27,
  tx = 28,
  ty = 29,
  stride = 30,
}

export const Space = { grouped: 0, relative: 1, free: 2 } as const;

/** The live particles, oldest first, as records in one array. */
export class ParticlePool {
  data = new Float64Array(0);
  count = 0;

  /** Makes room for `extra` more. The array grows by doubling, and never past room for `most`. */
  reserve(extra: number, most: number): void {
    const needed = (this.count + extra) * Particle.stride;
    if (needed <= this.data.length) return;
    const grown = new Float64Array(Math.min(Math.max(needed, this.data.length * 2), most * Particle.stride));
    grown.set(this.data);
    this.data = grown;
  }

  /** The offset of a new record, for which there must be room. The caller writes all of it. */
  add(): number {
    return this.count++ * Particle.stride;
  }
}
