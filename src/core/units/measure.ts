import { MINUS_ONE, ONE, type Rational } from '../numbers/rational.js';
import { multiply, type Real, raise } from '../numbers/real.js';
import { multiplyPowers, NO_POWERS, type Powers, raisePowers } from '../powers.js';
import type { Dimension } from './dimension.js';

/** What a unit amounts to, whatever it is called. */
export interface Measure {
  /** Its size in base units, with every currency counted as 1 until a day's rates are applied. */
  readonly magnitude: Real;
  readonly dimension: Dimension;
  readonly kinds: Powers<string>;
  readonly currencies: Powers<string>;
}

export function measure(magnitude: Real, dimension: Dimension = NO_POWERS): Measure {
  return { magnitude, dimension, kinds: NO_POWERS, currencies: NO_POWERS };
}

export const UNITY = measure(ONE);

export function scaleMeasure({ magnitude, dimension, kinds, currencies }: Measure, factor: Real): Measure {
  return { magnitude: multiply(magnitude, factor), dimension, kinds, currencies };
}

export function multiplyMeasures(a: Measure, b: Measure): Measure {
  if (a === UNITY) return b;
  return {
    magnitude: multiply(a.magnitude, b.magnitude),
    dimension: multiplyPowers(a.dimension, b.dimension),
    kinds: multiplyPowers(a.kinds, b.kinds),
    currencies: multiplyPowers(a.currencies, b.currencies),
  };
}

export function raiseMeasure(base: Measure, exponent: Rational): Measure {
  if (exponent.isOne) return base;
  return {
    magnitude: raise(base.magnitude, exponent),
    dimension: raisePowers(base.dimension, exponent),
    kinds: raisePowers(base.kinds, exponent),
    currencies: raisePowers(base.currencies, exponent),
  };
}

export const invertMeasure = (base: Measure): Measure => raiseMeasure(base, MINUS_ONE);
export const divideMeasures = (a: Measure, b: Measure): Measure => multiplyMeasures(a, invertMeasure(b));
