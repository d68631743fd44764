import { EtalonError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { abs, floorDivide, gcd, log10Of, powerOfTen, spendOnDigits } from './integers.js';

const LARGE = 1n << 1024n;
const NEGATIVE_LARGE = -LARGE;

/** A fraction in lowest terms, with a positive denominator. */
export class Rational {
  readonly n: bigint;
  readonly d: bigint;

  private constructor(n: bigint, d: bigint) {
    if (n > LARGE || n < NEGATIVE_LARGE || d > LARGE) admit(Math.max(log10Of(n), log10Of(d)));
    this.n = n;
    this.d = d;
  }

  static of(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
    const [n, d] = [BigInt(numerator), BigInt(denominator)];
    if (d === 1n) return new Rational(n, d);
    if (d === 0n) throw divisionByZero();
    const common = d < 0n ? -gcd(n, d) : gcd(n, d);
    return new Rational(n / common, d / common);
  }

  /** digits × 10^power */
  static decimal(digits: bigint, power: number): Rational {
    return power >= 0 ? new Rational(digits * powerOfTen(power), 1n) : Rational.of(digits, powerOfTen(-power));
  }

  /** Reads trusted text: a decimal such as `-1.5e3`, or two around a slash. */
  static parse(text: string): Rational {
    const slash = text.indexOf('/');
    if (slash >= 0) return Rational.parse(text.slice(0, slash)).over(Rational.parse(text.slice(slash + 1)));
    const [mantissa = '', power = '0'] = text.split(/e/i);
    const [whole = '', fraction = ''] = mantissa.split('.');
    return Rational.decimal(BigInt(whole + fraction), Number(power) - fraction.length);
  }

  get isZero(): boolean {
    return this.n === 0n;
  }

  get isOne(): boolean {
    return this.n === 1n && this.d === 1n;
  }

  get isInteger(): boolean {
    return this.d === 1n;
  }

  get sign(): number {
    return this.n > 0n ? 1 : this.n < 0n ? -1 : 0;
  }

  plus(other: Rational): Rational {
    if (this.d === other.d) return Rational.of(this.n + other.n, this.d);
    return Rational.of(this.n * other.d + other.n * this.d, this.d * other.d);
  }

  minus(other: Rational): Rational {
    return this.plus(other.negated());
  }

  times(other: Rational): Rational {
    if (other.isOne) return this;
    return this.isOne ? other : Rational.of(this.n * other.n, this.d * other.d);
  }

  over(other: Rational): Rational {
    return this.times(other.inverse());
  }

  negated(): Rational {
    return new Rational(-this.n, this.d);
  }

  abs(): Rational {
    return this.n < 0n ? this.negated() : this;
  }

  inverse(): Rational {
    if (this.n === 0n) throw divisionByZero();
    return this.n < 0n ? new Rational(-this.d, -this.n) : new Rational(this.d, this.n);
  }

  raised(exponent: bigint): Rational {
    if (exponent < 0n) return this.inverse().raised(-exponent);
    const larger = abs(this.n) > this.d ? this.n : this.d;
    if (larger === 1n || larger === -1n) {
      return exponent === 0n || (exponent % 2n === 0n && !this.isZero) ? ONE : this;
    }
    admit(log10Of(larger) * Number(exponent));
    return new Rational(this.n ** exponent, this.d ** exponent);
  }

  floor(): bigint {
    return floorDivide(this.n, this.d);
  }

  equals(other: Rational): boolean {
    return this.n === other.n && this.d === other.d;
  }

  compare(other: Rational): number {
    const difference = this.n * other.d - other.n * this.d;
    return difference > 0n ? 1 : difference < 0n ? -1 : 0;
  }

  toString(): string {
    return this.d === 1n ? `${this.n}` : `${this.n}/${this.d}`;
  }
}

export const ZERO = Rational.of(0);
export const ONE = Rational.of(1);
export const TWO = Rational.of(2);
export const TEN = Rational.of(10);
export const HALF = Rational.of(1, 2);
export const MINUS_ONE = Rational.of(-1);

/** Refuses a number with this many digits if they are too many, and otherwise pays for them. */
export function admit(digits: number): void {
  if (!(digits < LIMITS.digits)) {
    throw new EtalonError(
      'LIMIT_EXCEEDED',
      `A number in this calculation would have more than ${LIMITS.digits} digits. Use smaller numbers or powers.`,
    );
  }
  spendOnDigits(digits);
}

export function divisionByZero(): EtalonError {
  return new EtalonError('OUT_OF_RANGE', 'Cannot divide by zero. Check the divisor.');
}
