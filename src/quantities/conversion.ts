import { type Fraction, fraction, nearestDouble, product, subtracted, twoDoubles } from './fraction.js';

/**
 * Works out (x − zero) × factor with one rounding. A number of up to 15 digits counts as the decimal that was written,
 * so 1.1 km is 1100 m and 98.6 °F is 37 °C. The usual case takes pairs of doubles, and the rest takes BigInts.
 */
export class Conversion {
  readonly factor: number;
  private readonly factorLow: number;
  private readonly zero: number;
  private readonly zeroLow: number;
  private readonly isIdentity: boolean;
  private readonly isModerate: boolean;

  constructor(
    private readonly exactFactor: Fraction,
    private readonly exactZero: Fraction = [0n, 1n],
  ) {
    [this.factor, this.factorLow] = twoDoubles(exactFactor);
    [this.zero, this.zeroLow] = twoDoubles(exactZero);
    this.isIdentity = exactFactor[0] === exactFactor[1] && this.zero === 0;
    this.isModerate = this.factor > 1e-200 && this.factor < 1e200;
  }

  apply(x: number): number {
    const { factor, zero } = this;
    if (this.isIdentity || (x === 0 && zero === 0)) return x;
    const size = Math.abs(x);
    const gap = x - zero;
    const losesDigits = Math.abs(gap) < Math.abs(zero) * 1e-4;
    if (!(this.isModerate && (size >= 1e-7 || size === 0) && size < 1e15) || losesDigits) return this.exactly(x);
    const gapLow = sumError(x, -zero) + (decimalExcess(x, size) - this.zeroLow);
    return gap * factor + (productError(gap, factor) + gap * this.factorLow + gapLow * factor);
  }

  private exactly(x: number): number {
    if (!Number.isFinite(x)) return x;
    return nearestDouble(product(subtracted(fraction(`${x}`), this.exactZero), this.exactFactor));
  }
}

// biome-ignore format: a table
const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
  1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21,
];

/** How far the decimal of at most 15 digits that `x` stands for lies above `x`; 0 if there is none. */
function decimalExcess(x: number, size: number): number {
  if (Number.isInteger(x)) return 0;
  let scale = POWERS_OF_TEN[14 - Math.floor(Math.log10(size))] ?? 1;
  // Just below a power of ten, the logarithm rounds up to it.
  if (size * scale < 1e14) scale *= 10;
  const digits = Math.round(x * scale);
  return digits / scale === x ? (digits - x * scale - productError(x, scale)) / scale : 0;
}

/** What `a + b` loses in rounding (Knuth). */
function sumError(a: number, b: number): number {
  const sum = a + b;
  const ofB = sum - a;
  return a - (sum - ofB) + (b - ofB);
}

/** What `a * b` loses in rounding (Dekker). */
function productError(a: number, b: number): number {
  const aHigh = highHalf(a);
  const bHigh = highHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function highHalf(x: number): number {
  const spread = x * (2 ** 27 + 1);
  return spread - (spread - x);
}
