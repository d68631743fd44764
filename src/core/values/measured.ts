import { type Atom, soleTerm } from '../numbers/irrational.js';
import { isZero, markMeasured, type Real } from '../numbers/real.js';
import { Uncertain } from './uncertain.js';
import { divideValues, isReal, multiplyValues, orderedPart, raiseValue, type Value } from './value.js';

/** For the mark of a measured unit, such as the dalton: the measurement, as a factor around 1. */
const spreads = new WeakMap<Atom, Value>();

/** A value as the size of a unit. Its uncertainty becomes a mark, which costs a plain conversion nothing. */
export function realOf(value: Value): Real {
  if (isReal(value)) return value;
  const mean = orderedPart(value, 'A unit');
  const marked = markMeasured(mean);
  const mark = soleTerm(marked)?.atoms.at(-1)?.[0];
  if (mark?.measured && !isZero(mean)) spreads.set(mark, divideValues(value, mean));
  return marked;
}

/** A measurement that has passed through a measured unit is as uncertain as both. */
export function withUncertaintyOfUnits(value: Value): Value {
  if (!(value instanceof Uncertain)) return value;
  return (soleTerm(value.real)?.atoms ?? []).reduce((product: Value, [atom, exponent]) => {
    const spread = spreads.get(atom);
    return spread ? multiplyValues(product, raiseValue(spread, exponent)) : product;
  }, value);
}
