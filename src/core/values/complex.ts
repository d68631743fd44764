import { exp, ln } from '../numbers/exponential.js';
import { HALF, ONE, Rational, ZERO } from '../numbers/rational.js';
import {
  add,
  divide,
  invert,
  multiply,
  negate,
  type Real,
  raise,
  sign,
  square,
  squareRoot,
  subtract,
} from '../numbers/real.js';
import { atan2, cos, sin } from '../numbers/trigonometry.js';
import { COS, EXP, LN, type RealFunction, SIN, TAN } from './real-functions.js';
import { type Extras, isReal, type RichValue, type Value, wholePower } from './value.js';

export class Complex implements RichValue {
  static readonly I = new Complex(ZERO, ONE);

  readonly description = 'a complex number';
  readonly isOrdered = false;

  constructor(
    readonly real: Real,
    readonly imaginary: Real,
  ) {}

  private static polar(modulus: Real, angle: Real): Complex {
    return new Complex(multiply(modulus, cos(angle)), multiply(modulus, sin(angle)));
  }

  adopt(other: Value): Complex | undefined {
    if (other instanceof Complex) return other;
    return isReal(other) ? new Complex(other, ZERO) : undefined;
  }

  plus(other: Complex): Complex {
    return new Complex(add(this.real, other.real), add(this.imaginary, other.imaginary));
  }

  times({ real, imaginary }: Complex): Complex {
    return new Complex(
      subtract(multiply(this.real, real), multiply(this.imaginary, imaginary)),
      add(multiply(this.real, imaginary), multiply(this.imaginary, real)),
    );
  }

  /** The principal value. */
  raised(exponent: Rational): Complex {
    if (exponent.sign < 0) return this.raised(exponent.negated()).inverse();
    if (exponent.isInteger) return wholePower<Complex>(this, exponent.n, (a, b) => a.times(b));
    if (sign(this.norm()) === 0) return this;
    if (exponent.d === 2n) return this.squareRoot().raised(Rational.of(exponent.n));
    return Complex.polar(raise(this.modulus(), exponent), multiply(this.argument(), exponent));
  }

  mapped(fn: RealFunction): Complex | undefined {
    const { real, imaginary } = this;
    if (fn === EXP) return Complex.polar(exp(real), imaginary);
    if (fn === LN) return new Complex(multiply(ln(this.norm()), HALF), this.argument());
    if (fn !== SIN && fn !== COS && fn !== TAN) return undefined;
    const [rising, falling] = [multiply(exp(imaginary), HALF), multiply(exp(negate(imaginary)), HALF)];
    const [cosh, sinh] = [add(rising, falling), subtract(rising, falling)];
    const sine = new Complex(multiply(sin(real), cosh), multiply(cos(real), sinh));
    const cosine = new Complex(multiply(cos(real), cosh), negate(multiply(sin(real), sinh)));
    return fn === SIN ? sine : fn === COS ? cosine : sine.times(cosine.inverse());
  }

  conjugate(): Complex {
    return new Complex(this.real, negate(this.imaginary));
  }

  modulus(): Real {
    return squareRoot(this.norm());
  }

  argument(): Real {
    return atan2(this.imaginary, this.real);
  }

  extras(): Extras {
    return { imaginary: this.imaginary };
  }

  private norm(): Real {
    return add(square(this.real), square(this.imaginary));
  }

  private inverse(): Complex {
    return this.conjugate().times(new Complex(invert(this.norm()), ZERO));
  }

  /** By algebra and not by angles, so that √(3+4i) is exactly 2+i. The larger part is found first, without cancellation. */
  private squareRoot(): Complex {
    const isLeft = sign(this.real) < 0;
    const larger = squareRoot(multiply((isLeft ? subtract : add)(this.modulus(), this.real), HALF));
    const smaller = divide(multiply(this.imaginary, HALF), larger);
    if (!isLeft) return new Complex(larger, smaller);
    return sign(this.imaginary) < 0 ? new Complex(negate(smaller), negate(larger)) : new Complex(smaller, larger);
  }
}
