const TWO_TO_THE_512 = 1.3407807929942597e154;

/** 2^exponent, exactly, for a whole exponent from -1023 to 1023. */
export function powerOfTwo(exponent: number): number {
  let power = 1;
  let factor = exponent < 0 ? 0.5 : 2;
  for (let bits = Math.abs(exponent); bits > 0; bits >>= 1) {
    if (bits & 1) power *= factor;
    factor *= factor;
  }
  return power;
}

/** x × 2^exponent. In two steps, because the result may be a double although the power is not. */
export function timesPowerOfTwo(x: number, exponent: number): number {
  const half = Math.trunc(exponent / 2);
  return x * powerOfTwo(half) * powerOfTwo(exponent - half);
}

/** floor(log2(x)) for a positive, finite `x`, by bisection. */
export function binaryExponent(x: number): number {
  if (x < 1) return binaryExponent(x * TWO_TO_THE_512) - 512;
  let exponent = 0;
  let rest = x;
  for (let step = 512, power = TWO_TO_THE_512; step >= 1; step /= 2, power = Math.sqrt(power)) {
    if (rest >= power) {
      rest /= power;
      exponent += step;
    }
  }
  return exponent;
}
