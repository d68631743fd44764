import { type Digits, wholeDigits } from './digits.js';
import { digitsNeeded, expandFraction, type Reach, splitDenominator } from './expansion.js';
import { gcd, powerOfTen, removeFactor } from './integers.js';
import type { Rational } from './rational.js';

const CHAR_MINUS = 45;
const CHAR_POINT = 46;
const CHAR_0 = 48;
const LONGEST_PLAIN = 60;
const SAFE = Number.MAX_SAFE_INTEGER;
const TENS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
const SHORT_EXPONENT = /^[eE][+-]?\d\d?$/;

/**
 * The hot path: x × factor + offset, from the text of x to the digits of the result. It is held as
 * (x × slope + intercept) × 10^power / divisor, all integers, so that no value needs a common divisor found.
 */
export class LinearMap {
  private readonly slope: bigint;
  private readonly intercept: bigint;
  private readonly divisor: bigint;
  private readonly power: number;
  private readonly smallSlope: number;
  private readonly smallIntercept: number;
  private readonly smallDivisor: number;
  /** How many digits one step of long division can yield in doubles; none when the divisor is too large. */
  private readonly stride: number;
  private readonly floor: number;

  /** Values at or near `floor` and below it are left to the general path, which decides exactly. */
  constructor(factor: Rational, offset: Rational, floor = -Infinity) {
    const denominator = offset.isZero ? factor.d : (factor.d / gcd(factor.d, offset.d)) * offset.d;
    const { multiplier, power, divisor } = splitDenominator(denominator);
    const slope = factor.n * (denominator / factor.d) * multiplier;
    const [shortSlope, tens] = offset.isZero && slope !== 0n ? removeFactor(slope, 10n) : [slope, 0];
    this.slope = shortSlope;
    this.intercept = offset.n * (denominator / offset.d) * multiplier;
    this.divisor = divisor;
    this.power = power + tens;
    this.smallSlope = Number(this.slope);
    this.smallIntercept = Number(this.intercept);
    this.smallDivisor = Number(divisor);
    this.stride = Math.min(9, Math.floor(Math.log10(SAFE / this.smallDivisor) - 1e-9));
    this.floor = floor + Math.abs(floor === -Infinity ? 0 : floor) * 1e-9;
  }

  /** The result's digits if `text` is a plain decimal such as `-12.5` or `1.2e-3`, and otherwise undefined. */
  apply(text: string, reach: Reach): Digits | undefined {
    const { length } = text;
    if (length > LONGEST_PLAIN) return undefined;
    const start = text.charCodeAt(0) === CHAR_MINUS ? 1 : 0;
    let mantissa = 0;
    let pointAt = -1;
    let end = start;
    for (; end < length; end++) {
      const digit = text.charCodeAt(end) - CHAR_0;
      if (digit >= 0 && digit <= 9) mantissa = mantissa * 10 + digit;
      else if (digit === CHAR_POINT - CHAR_0 && pointAt < 0) pointAt = end;
      else break;
    }
    if (end === start || pointAt === end - 1) return undefined;
    let exponent = pointAt < 0 ? 0 : pointAt + 1 - end;
    if (end < length) {
      if (!SHORT_EXPONENT.test(text.slice(end))) return undefined;
      exponent += Number(text.slice(end + 1));
    }
    if (start === 1) mantissa = -mantissa;
    if (this.floor !== -Infinity && !(mantissa * 10 ** exponent > this.floor)) return undefined;
    const small = this.applySmall(mantissa, exponent, reach);
    if (small) return small;
    const isSafe = Math.abs(mantissa) <= SAFE;
    const integer = isSafe
      ? mantissa
      : pointAt < 0
        ? text.slice(0, end)
        : text.slice(0, pointAt) + text.slice(pointAt + 1, end);
    return this.applyBig(BigInt(integer), exponent, reach);
  }

  private applyBig(mantissa: bigint, exponent: number, reach: Reach): Digits {
    const product = mantissa * this.slope;
    if (this.smallIntercept === 0) return expandFraction(product, this.divisor, this.power + exponent, reach);
    const sum =
      exponent < 0 ? product + this.intercept * powerOfTen(-exponent) : product * powerOfTen(exponent) + this.intercept;
    return expandFraction(sum, this.divisor, this.power + Math.min(exponent, 0), reach);
  }

  /** The same in doubles, which are exact while every integer stays below 2^53. */
  private applySmall(mantissa: number, exponent: number, reach: Reach): Digits | undefined {
    let n = mantissa * this.smallSlope;
    if (!(Math.abs(n) <= SAFE) || this.stride < 3) return undefined;
    if (this.smallIntercept !== 0) {
      const intercept = this.smallIntercept * (TENS[-exponent] ?? Infinity);
      if (!(Math.abs(n) + Math.abs(intercept) <= SAFE)) return undefined;
      n += intercept;
    }
    return this.divideSmall(n < 0, Math.abs(n), this.power + exponent, reach);
  }

  private divideSmall(negative: boolean, n: number, power: number, reach: Reach): Digits {
    const { smallDivisor: divisor, stride } = this;
    const scale = TENS[stride] ?? 1;
    let quotient = Math.floor(n / divisor);
    let rest = n - quotient * divisor;
    if (rest === 0) return wholeDigits(negative, writeInteger(quotient), power);
    let point = power;
    while (quotient === 0) {
      quotient = Math.floor((rest * scale) / divisor);
      rest = rest * scale - quotient * divisor;
      point -= stride;
    }
    let digits = writeInteger(quotient);
    point += digits.length;
    for (const needed = digitsNeeded(reach, point); digits.length < needed; ) {
      quotient = Math.floor((rest * scale) / divisor);
      rest = rest * scale - quotient * divisor;
      digits += writePadded(quotient, stride);
    }
    return { negative, digits, point, more: true };
  }
}

function writePadded(n: number, length: number): string {
  const text = `${n | 0}`;
  return text.length === length ? text : text.padStart(length, '0');
}

/** Engines print 32-bit integers several times faster than doubles. */
function writeInteger(n: number): string {
  if (n < 1e9) return `${n | 0}`;
  const high = Math.floor(n / 1e9);
  return `${high | 0}${writePadded(n - high * 1e9, 9)}`;
}
