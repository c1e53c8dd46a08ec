// Samples of every function whose exact bits stored logs depend on. bits.json holds the answers.

import * as kinora from 'kinora';

const { math, Random } = kinora;
const SAMPLES = 2000;

function bitsOf(value: number): bigint {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, Number.isNaN(value) ? 0.5 : value);
  return view.getBigUint64(0);
}

/** The bits of the first three results, then a checksum of the bits of all. */
function sample(next: (random: kinora.Random) => number): string {
  const random = new Random(1);
  const all = Array.from({ length: SAMPLES }, () => bitsOf(next(random)));
  const checksum = all.reduce((sum, bits) => (sum * 1000003n + bits) % 18446744073709551557n, 0n);
  return [...all.slice(0, 3), checksum].map((bits) => bits.toString(16).padStart(16, '0')).join(' ');
}

export function bitPatterns(): Record<string, string> {
  const wide = (random: kinora.Random): number => random.range(-1, 1) * random.pick([1e-9, 1, 10, 1e3, 1e7, 1e200]);
  const patterns: Record<string, string> = {
    'random.next': sample((random) => random.next()),
    'random.integer': sample((random) => random.integer(-5, 1e9)),
    'random.shuffle': sample((random) => Number(random.shuffle([1, 2, 3, 4, 5]).join(''))),
    'random seeds': sample((random) => new Random(random.integer(-1e15, 1e15)).next()),
    sin: sample((random) => math.sin(wide(random))),
    cos: sample((random) => math.cos(wide(random))),
    tan: sample((random) => math.tan(wide(random))),
    asin: sample((random) => math.asin(random.range(-1, 1))),
    acos: sample((random) => math.acos(random.range(-1, 1))),
    atan: sample((random) => math.atan(wide(random))),
    atan2: sample((random) => math.atan2(wide(random), wide(random))),
    exp: sample((random) => math.exp(random.range(-740, 700))),
    log: sample((random) => math.log(Math.abs(wide(random)))),
    pow: sample((random) => math.pow(random.range(0, 20), random.range(-50, 50))),
    hypot: sample((random) => math.hypot(wide(random), wide(random))),
    'Point.rotate': sample((random) => kinora.Point.rotate({ x: 3, y: 4 }, wide(random)).x),
  };
  for (const [name, create] of Object.entries(kinora)) {
    if (!name.startsWith('ease')) continue;
    const easing = (create as (parameter: number) => kinora.Easing)(0.4);
    patterns[name] = sample((random) => easing(random.next()));
  }
  return patterns;
}
