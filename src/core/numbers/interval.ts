import { abs, ceilDivide, floorDivide, integerRoot, log10Of, powerOfTen } from './integers.js';
import type { Rational } from './rational.js';

/** Bounds on a number: it lies between low × 10^power and high × 10^power. Every operation rounds outwards. */
export interface Interval {
  readonly low: bigint;
  readonly high: bigint;
  readonly power: number;
}

export const EXACTLY_ONE: Interval = { low: 1n, high: 1n, power: 0 };

/** The decimal logarithm of the bound further from zero. */
export function sizeOf({ low, high, power }: Interval): number {
  return log10Of(-low > high ? low : high) + power;
}

export function signOf({ low, high }: Interval): number {
  return low > 0n ? 1 : high < 0n ? -1 : 0;
}

/** Whether the bounds agree to about this many significant digits. */
export function isTight(interval: Interval, digits: number): boolean {
  return signOf(interval) !== 0 && (interval.high - interval.low) * powerOfTen(digits) <= abs(interval.low);
}

export function atPower({ low, high, power: current }: Interval, power: number): Interval {
  if (power <= current) {
    const scale = powerOfTen(current - power);
    return { low: low * scale, high: high * scale, power };
  }
  // Dropping more digits than there are gives the same bounds, and a far cheaper divisor.
  const dropped = Math.min(power - current, Math.ceil(Math.max(0, log10Of(low), log10Of(high))) + 1);
  const scale = powerOfTen(dropped);
  return { low: floorDivide(low, scale), high: ceilDivide(high, scale), power };
}

export function trimmed(interval: Interval, digits: number): Interval {
  const power = Math.floor(sizeOf(interval)) - digits;
  return power > interval.power ? atPower(interval, power) : interval;
}

export function aroundRational({ n, d }: Rational, digits: number): Interval {
  if (d === 1n) return trimmed({ low: n, high: n, power: 0 }, digits);
  const shift = digits + Math.ceil(log10Of(d) - log10Of(n));
  const [top, bottom] = shift >= 0 ? [n * powerOfTen(shift), d] : [n, d * powerOfTen(-shift)];
  return { low: floorDivide(top, bottom), high: ceilDivide(top, bottom), power: -shift };
}

export function addIntervals(a: Interval, b: Interval, digits: number): Interval {
  const finest = Math.min(a.power, b.power);
  const power = Math.max(finest, Math.floor(Math.max(sizeOf(a), sizeOf(b))) - digits);
  const [x, y] = [atPower(a, power), atPower(b, power)];
  return { low: x.low + y.low, high: x.high + y.high, power };
}

export function multiplyIntervals(a: Interval, b: Interval, digits: number): Interval {
  const power = a.power + b.power;
  if (a.low >= 0n && b.low >= 0n) return trimmed({ low: a.low * b.low, high: a.high * b.high, power }, digits);
  const corners = [a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high];
  const low = corners.reduce((least, corner) => (corner < least ? corner : least));
  const high = corners.reduce((most, corner) => (corner > most ? corner : most));
  return trimmed({ low, high, power }, digits);
}

export function invertPositive({ low, high, power }: Interval, digits: number): Interval {
  const shift = digits + Math.ceil(log10Of(high));
  const scale = powerOfTen(shift);
  return { low: scale / high, high: ceilDivide(scale, low), power: -shift - power };
}

export function raiseInterval(base: Interval, exponent: bigint, digits: number): Interval {
  if (exponent === 1n) return base;
  if (exponent < 0n) return raiseInterval(invertPositive(base, digits), -exponent, digits);
  const half = raiseInterval(base, exponent / 2n, digits);
  const square = multiplyIntervals(half, half, digits);
  return exponent % 2n === 0n ? square : multiplyIntervals(square, base, digits);
}

export function rootOfPositive(base: Interval, degree: number, digits: number): Interval {
  const power = Math.floor(sizeOf(base) / degree) - digits;
  const { low, high } = atPower(base, power * degree);
  const lowRoot = integerRoot(low, degree);
  return { low: lowRoot, high: (low === high ? lowRoot : integerRoot(high, degree)) + 1n, power };
}
