import type { Digits } from './digits.js';
import { digitsNeeded, type Reach } from './expansion.js';
import { abs } from './integers.js';
import { MOST_REGISTER_DIGITS, register } from './register.js';

/** Products of two limbs, a few of them summed, and a remainder times the base all stay below 2^53. */
const LIMB_DIGITS = 7;
const BASE = 1e7;
const LARGEST_DIVISOR = 900_000_000n;
const LARGEST_FACTOR = 10n ** 28n;
const MOST_LIMBS = 10;
const TENS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7];

/** The most digits that a value may have. */
export const MOST_MANTISSA_DIGITS = 3 * LIMB_DIGITS;

/** The value, the highest limb first. */
const mantissa = new Float64Array(3);
/** The numerator of the result, the lowest limb first. */
const sum = new Float64Array(MOST_LIMBS);

/** The lowest limb first, each with the sign of the whole. */
function limbsOf(integer: bigint): number[] {
  const limbs: number[] = [];
  for (let rest = integer; rest !== 0n; rest /= 10_000_000n) limbs.push(Number(rest % 10_000_000n));
  return limbs;
}

/** (x × slope + intercept) / divisor by long arithmetic in doubles, which unlike BigInts allocate nothing. */
export class LimbMap {
  private constructor(
    private readonly slope: readonly number[],
    private readonly intercept: readonly number[],
    private readonly divisor: number,
  ) {}

  static of(slope: bigint, intercept: bigint, divisor: bigint): LimbMap | undefined {
    const fits = divisor <= LARGEST_DIVISOR && abs(slope) < LARGEST_FACTOR && abs(intercept) < LARGEST_FACTOR;
    return fits ? new LimbMap(limbsOf(slope), limbsOf(intercept), Number(divisor)) : undefined;
  }

  /**
   * x is the digits of `text` up to `end`, whatever point is among them, times 10^`exponent`.
   * The result is scaled by 10^`power`, and is undefined if it needs more room or an exponent.
   */
  apply(text: string, end: number, exponent: number, power: number, reach: Reach): Digits | undefined {
    let limbs = 0;
    let limb = 0;
    let filled = 0;
    for (let index = 0; index < end; index++) {
      const digit = text.charCodeAt(index) - 48;
      if (digit < 0) continue;
      limb = limb * 10 + digit;
      if (++filled === LIMB_DIGITS) {
        mantissa[limbs++] = limb;
        limb = 0;
        filled = 0;
      }
    }
    const padding = filled === 0 ? 0 : LIMB_DIGITS - filled;
    if (filled > 0) mantissa[limbs++] = limb * (TENS[padding] ?? 1);
    const size = this.multiplyAndAdd(limbs, text.charCodeAt(0) === 45 ? -1 : 1, padding - exponent);
    return size === undefined ? undefined : this.divide(size, power + exponent - padding, reach);
  }

  /** Leaves the magnitude of mantissa × slope + intercept × 10^places in `sum`, and returns its number of limbs. */
  private multiplyAndAdd(limbs: number, sign: number, places: number): number | undefined {
    const { slope, intercept } = this;
    const shift = intercept.length === 0 ? 0 : Math.floor(places / LIMB_DIGITS);
    const size = Math.max(limbs + slope.length, shift + intercept.length + 1) + (intercept.length > 0 ? 1 : 0);
    if (shift < 0 || size > MOST_LIMBS) return undefined;
    for (let place = 0; place < size; place++) sum[place] = 0;
    for (let i = 0; i < limbs; i++) {
      const limb = sign * (mantissa[limbs - 1 - i] ?? 0);
      for (let j = 0; j < slope.length; j++) sum[i + j] = (sum[i + j] ?? 0) + limb * (slope[j] ?? 0);
    }
    for (let j = 0; j < intercept.length; j++) {
      sum[shift + j] = (sum[shift + j] ?? 0) + (intercept[j] ?? 0) * (TENS[places - shift * LIMB_DIGITS] ?? 1);
    }
    const negative = carry(size, 1) < 0;
    // A borrow left the complement of the magnitude.
    if (negative) carry(size, -1);
    register.start(negative);
    return size;
  }

  private divide(size: number, lowestPower: number, reach: Reach): Digits | undefined {
    const { divisor } = this;
    let rest = 0;
    let power = lowestPower + size * LIMB_DIGITS;
    // The divisor is coprime to ten, so a remainder past the last limb never comes out.
    for (let place = size - 1; place >= 0 || rest !== 0; place--) {
      if (place < 0 && register.length > 0 && register.length >= digitsNeeded(reach, register.length + power)) break;
      if (register.length > MOST_REGISTER_DIGITS) return undefined;
      const dividend = rest * BASE + (place >= 0 ? (sum[place] ?? 0) : 0);
      const quotient = divisor === 1 ? dividend : Math.floor(dividend / divisor);
      rest = dividend - quotient * divisor;
      register.append(quotient);
      power -= LIMB_DIGITS;
    }
    return register.finish(power, rest !== 0) ? register : undefined;
  }
}

/** Multiplies `sum` by ±1, brings each limb within the base, and returns what is carried out of the highest. */
function carry(size: number, sign: number): number {
  let carried = 0;
  for (let place = 0; place < size; place++) {
    const total = sign * (sum[place] ?? 0) + carried;
    carried = Math.floor(total / BASE);
    sum[place] = total - carried * BASE;
  }
  return carried;
}
