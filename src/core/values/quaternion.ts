import { type Rational, ZERO } from '../numbers/rational.js';
import { add, invert, negate, type Real, square, squareRoot } from '../numbers/real.js';
import { Complex } from './complex.js';
import { type Extras, isReal, type RichValue, undefinedFor, type Value, wholePower } from './value.js';

const ORIGIN = new Complex(ZERO, ZERO);
const negated = (z: Complex) => new Complex(negate(z.real), negate(z.imaginary));

/** a + bi + cj + dk, held as the complex pair (a + bi) + (c + di)j of the Cayley-Dickson construction. */
export class Quaternion implements RichValue {
  readonly description = 'a quaternion';
  readonly isOrdered = false;

  constructor(
    private readonly first: Complex,
    private readonly second: Complex,
  ) {}

  get real(): Real {
    return this.first.real;
  }

  adopt(other: Value): Quaternion | undefined {
    if (other instanceof Quaternion) return other;
    const complex = isReal(other) || other instanceof Complex ? ORIGIN.adopt(other) : undefined;
    return complex && new Quaternion(complex, ORIGIN);
  }

  plus(other: Quaternion): Quaternion {
    return new Quaternion(this.first.plus(other.first), this.second.plus(other.second));
  }

  times({ first, second }: Quaternion): Quaternion {
    return new Quaternion(
      this.first.times(first).plus(negated(this.second.times(second.conjugate()))),
      this.first.times(second).plus(this.second.times(first.conjugate())),
    );
  }

  raised(exponent: Rational): Quaternion {
    if (!exponent.isInteger) throw undefinedFor('A fractional power', this);
    if (exponent.sign >= 0) return wholePower<Quaternion>(this, exponent.n, (a, b) => a.times(b));
    const scale = new Quaternion(new Complex(invert(this.norm()), ZERO), ORIGIN);
    return this.conjugate().times(scale).raised(exponent.negated());
  }

  mapped(): undefined {
    return undefined;
  }

  conjugate(): Quaternion {
    return new Quaternion(this.first.conjugate(), negated(this.second));
  }

  modulus(): Real {
    return squareRoot(this.norm());
  }

  extras(): Required<Pick<Extras, 'components'>> {
    return { components: [this.first.real, this.first.imaginary, this.second.real, this.second.imaginary] };
  }

  private norm(): Real {
    return this.extras().components.map(square).reduce(add);
  }
}
