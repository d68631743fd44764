import { CHAR_0, type Digits } from './digits.js';
import { expandFraction, type Reach, splitDenominator } from './expansion.js';
import { gcd, powerOfTen, removeFactor } from './integers.js';
import { LimbMap, MOST_MANTISSA_DIGITS } from './limb-map.js';
import type { Rational } from './rational.js';
import { MOST_REGISTER_DIGITS } from './register.js';

const CHAR_MINUS = 45;
const CHAR_POINT = 46;
const LONGEST_PLAIN = 60;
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
  private readonly floor: number;
  /** The same map without BigInts. It is made on second use, since many plans serve one value. */
  private inLimbs: LimbMap | undefined = undefined;
  private uses = 0;

  /** Values at or near `floor` and below it are left to the general path, which decides exactly. */
  constructor(factor: Rational, offset: Rational, floor = -Infinity) {
    const denominator = offset.isZero ? factor.d : (factor.d / gcd(factor.d, offset.d)) * offset.d;
    const { multiplier, power, divisor } = splitDenominator(denominator);
    const slope = factor.n * (denominator / factor.d) * multiplier;
    const [shortSlope, tens] = offset.isZero && slope !== 0n ? removeFactor(slope, 10n) : [slope, 0];
    this.slope = shortSlope;
    this.intercept = offset.isZero ? 0n : offset.n * (denominator / offset.d) * multiplier;
    this.divisor = divisor;
    this.power = power + tens;
    this.floor = floor + Math.abs(floor === -Infinity ? 0 : floor) * 1e-9;
  }

  /**
   * The result's digits if `text` is a plain decimal such as `-12.5` or `1.2e-3`, and otherwise undefined.
   * They hold only until the next value is converted.
   */
  apply(text: string, reach: Reach): Digits | undefined {
    const { length } = text;
    if (length === 0 || length > LONGEST_PLAIN) return undefined;
    const start = text.charCodeAt(0) === CHAR_MINUS ? 1 : 0;
    let pointAt = -1;
    let end = start;
    for (; end < length; end++) {
      const code = text.charCodeAt(end);
      if (code === CHAR_POINT && pointAt < 0) pointAt = end;
      else if (code < CHAR_0 || code > CHAR_0 + 9) break;
    }
    if (end === start || pointAt === end - 1 || (end < length && !SHORT_EXPONENT.test(text.slice(end))))
      return undefined;
    const exponent = (pointAt < 0 ? 0 : pointAt + 1 - end) + (end < length ? Number(text.slice(end + 1)) : 0);
    const mayBeTooLow = this.floor !== -Infinity && (start === 1 || !(this.floor < 0));
    if (mayBeTooLow && !(Number(text) > this.floor)) return undefined;

    if (this.uses < 2 && ++this.uses === 2) this.inLimbs = LimbMap.of(this.slope, this.intercept, this.divisor);
    const isEveryday =
      end - start <= MOST_MANTISSA_DIGITS && Math.max(reach.significant, reach.decimals) <= MOST_REGISTER_DIGITS;
    const digits = isEveryday ? this.inLimbs?.apply(text, end, exponent, this.power, reach) : undefined;
    return digits ?? this.applyBig(BigInt(text.slice(0, end).replace('.', '')), exponent, reach);
  }

  private applyBig(mantissa: bigint, exponent: number, reach: Reach): Digits {
    const product = mantissa * this.slope;
    if (this.intercept === 0n) return expandFraction(product, this.divisor, this.power + exponent, reach);
    const sum =
      exponent < 0 ? product + this.intercept * powerOfTen(-exponent) : product * powerOfTen(exponent) + this.intercept;
    return expandFraction(sum, this.divisor, this.power + Math.min(exponent, 0), reach);
  }
}
