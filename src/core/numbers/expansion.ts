import { DigitString, type Digits, withoutTrailingZeros } from './digits.js';
import { beyondReach, enclose, MOST_DIGITS, narrow, refine } from './enclose.js';
import { abs, log10Of, powerOfTen, removeFactor, spendOnDigits } from './integers.js';
import { type Interval, signOf, sizeOf } from './interval.js';
import { Rational } from './rational.js';
import { type Real, withoutMarks } from './real.js';

/** How far digits must reach: this many significant ones, and at least to this decimal place. */
export interface Reach {
  readonly significant: number;
  readonly decimals: number;
}

/** One more than will be kept, since rounding looks at the next. */
export function digitsNeeded({ significant, decimals }: Reach, point: number): number {
  return Math.max(significant, point + decimals) + 1;
}

/** Writes 1/d as multiplier × 10^power / divisor, with a divisor that shares no factor with ten. */
export function splitDenominator(d: bigint): { multiplier: bigint; power: number; divisor: bigint } {
  const [odd, twos] = removeFactor(d, 2n);
  const [divisor, fives] = removeFactor(odd, 5n);
  const multiplier = twos > fives ? powerOfTen(twos - fives) >> BigInt(twos - fives) : 1n << BigInt(fives - twos);
  return { multiplier, power: -Math.max(twos, fives), divisor };
}

/** The digits of n × 10^power / divisor. The divisor is coprime to ten, so they end only if it divides n. */
export function expandFraction(n: bigint, divisor: bigint, power: number, reach: Reach): Digits {
  const negative = n < 0n;
  const size = negative ? -n : n;
  if (divisor === 1n) return DigitString.whole(negative, size.toString(), power);
  if (size % divisor === 0n) return DigitString.whole(negative, (size / divisor).toString(), power);
  const length = Math.floor(log10Of(size) - log10Of(divisor));
  const shift = Math.max(0, digitsNeeded(reach, length + power + 2) - length);
  const digits = ((size * powerOfTen(shift)) / divisor).toString();
  return new DigitString(negative, digits, digits.length - shift + power, true);
}

/** Enough digits of x to round it correctly anywhere within reach. */
export function expand(real: Real, reach: Reach): Digits {
  const x = withoutMarks(real);
  if (x instanceof Rational) {
    const { multiplier, power, divisor } = splitDenominator(x.d);
    spendOnDigits(Math.max(0, log10Of(x.n) + log10Of(multiplier)) * 3);
    return expandFraction(x.n * multiplier, divisor, power, reach);
  }
  const point = reach.decimals === -Infinity ? 0 : Math.ceil(sizeOf(enclose(x, 24))) + 1;
  const count = Math.max(2, digitsNeeded(reach, point));
  if (count > MOST_DIGITS - 40) throw beyondReach();
  const interval = refine(x, count + 1, (bounds) => sharedDigits(bounds, count)?.more === true);
  if (signOf(interval) === 0 && narrow(interval)) return DigitString.ZERO;
  const digits = sharedDigits(interval, count);
  if (!digits) throw beyondReach();
  return digits;
}

/**
 * The first `count` digits, where both bounds have them. Bounds that straddle one short decimal give that decimal,
 * which is the answer if they still do after 200 more digits, as for sin²x + cos²x.
 */
function sharedDigits(interval: Interval, count: number): Digits | undefined {
  const direction = signOf(interval);
  if (direction === 0) return undefined;
  const [inner, outer] = direction > 0 ? [interval.low, interval.high] : [interval.high, interval.low];
  const padding = Math.max(0, count + 1 - Math.floor(log10Of(outer)));
  const [near, far] = [abs(inner) * powerOfTen(padding) - 1n, abs(outer) * powerOfTen(padding)];
  const text = far.toString();
  const step = powerOfTen(text.length - count);
  const gap = far / step - near / step;
  if (gap > 1n) return undefined;
  const digits = text.slice(0, count);
  const point = text.length - padding + interval.power;
  const more = gap === 0n;
  return new DigitString(direction < 0, more ? digits : withoutTrailingZeros(digits), point, more);
}
