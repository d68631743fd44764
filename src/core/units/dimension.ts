import { BASE_DIMENSIONS, DIMENSIONS } from '../catalog/dimensions.js';
import { Rational } from '../numbers/rational.js';
import { exponentOf, type Powers, powersKey } from '../powers.js';

/** Exponents over an open set of base dimensions, each known by its name. */
export type Dimension = Powers<string>;

export function dimensionFrom(formula: string): Dimension {
  return [...formula.matchAll(/(\p{L})([-\d/]*)/gu)].map(([, letter = '', exponent]) => [
    BASE_DIMENSIONS[letter] ?? letter,
    Rational.parse(exponent || '1'),
  ]);
}

export const NAMED_DIMENSIONS = DIMENSIONS.map((declared) => ({
  ...declared,
  dimension: dimensionFrom(declared.formula),
}));

const BY_EXPONENTS = new Map<string, typeof NAMED_DIMENSIONS>();
for (const named of NAMED_DIMENSIONS) {
  const key = powersKey(named.dimension);
  BY_EXPONENTS.set(key, [...(BY_EXPONENTS.get(key) ?? []), named]);
}

export function dimensionName(dimension: Dimension, kinds: Powers<string> = []): string | undefined {
  const names = BY_EXPONENTS.get(powersKey(dimension));
  return (names?.find(({ kind }) => kind && exponentOf(kinds, kind)) ?? names?.[0])?.name;
}

export function writeExponent(exponent: Rational): string {
  if (exponent.isOne) return '';
  return exponent.isInteger ? `^${exponent}` : `^(${exponent})`;
}

/** Writes `a·b/(c·d^2)` from terms that are already words. */
export function writeQuotient(terms: Powers<string>, times = '·'): string {
  const side = (sign: number) =>
    terms
      .filter(([, exponent]) => exponent.sign === sign)
      .map(([term, exponent]) => term + writeExponent(exponent.abs()));
  const [above, below] = [side(1), side(-1)];
  const top = above.join(times) || '1';
  if (below.length === 0) return top;
  return below.length === 1 ? `${top}/${below[0]}` : `${top}/(${below.join(times)})`;
}

const BASE_ORDER = Object.values(BASE_DIMENSIONS);

export function inBaseOrder(dimension: Dimension): Dimension {
  const rank = (base: string) => BASE_ORDER.indexOf(base) >>> 0;
  return dimension.toSorted(([a], [b]) => rank(a) - rank(b));
}

/** `speed`, or `mass/length^4` where no name fits. */
export function describeDimension(dimension: Dimension, kinds?: Powers<string>): string {
  return dimensionName(dimension, kinds) ?? writeQuotient(inBaseOrder(dimension));
}
