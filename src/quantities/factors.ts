import { type Fraction, fraction, product, raised } from './fraction.js';

/** A unit with a symbol of its own, from the catalogue or from the user. */
export interface Named {
  readonly symbol: string;
  /** In base units, as a decimal or `n/d`. */
  readonly size: string;
  readonly exponents: Readonly<Record<string, number>>;
  /** How the user defined it: as the base unit of a dimension, or as so much of a product. */
  readonly own?: { readonly base: string } | { readonly amount: number; readonly factors: Factors };
}

/** A product of powers of named units, as it was written. */
export type Factors = readonly (readonly [unit: Named, exponent: number])[];

export function multiplied(factors: Factors, others: Factors, power: number): Factors {
  const exponents = new Map(factors);
  for (const [unit, exponent] of others) exponents.set(unit, (exponents.get(unit) ?? 0) + exponent * power);
  return [...exponents].filter(([, exponent]) => exponent !== 0);
}

export function sizeOf(factors: Factors): Fraction {
  const sizes = factors.map(([{ size }, exponent]) => raised(fraction(size), exponent));
  return sizes.reduce(product, [1n, 1n]);
}

/** The exponent of each base dimension, in the order of their names. */
export function dimensionOf(factors: Factors): [base: string, exponent: number][] {
  const total = new Map<string, number>();
  for (const [{ exponents }, power] of factors) {
    for (const [base, exponent] of Object.entries(exponents)) {
      total.set(base, (total.get(base) ?? 0) + exponent * power);
    }
  }
  return [...total].filter(([, exponent]) => exponent !== 0).sort(([a], [b]) => (a < b ? -1 : 1));
}

/** Writes `a·b/(c·d^2)`, which the core reads back. */
export function writeProduct(terms: readonly (readonly [string, number])[]): string {
  const [first] = terms;
  if (terms.length === 1 && first?.[1] === 1) return first[0];
  const side = (sign: number) =>
    terms
      .filter(([, exponent]) => exponent * sign > 0)
      .map(([text, exponent]) => {
        const base = /[/·^]/.test(text) ? `(${text})` : text;
        return exponent === sign ? base : `${base}^${exponent * sign}`;
      });
  const [above, below] = [side(1).join('·') || '1', side(-1)];
  if (below.length === 0) return above;
  return below.length === 1 ? `${above}/${below[0]}` : `${above}/(${below.join('·')})`;
}

export const writeFactors = (factors: Factors): string =>
  writeProduct(factors.map(([{ symbol }, exponent]) => [symbol, exponent]));
