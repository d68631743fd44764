import { ONE, type Rational } from './numbers/rational.js';
import { spend } from './work.js';

type Base = string | { readonly key: string };

/** A product of bases raised to non-zero rational exponents, in the order that they were written. */
export type Powers<B extends Base> = readonly (readonly [base: B, exponent: Rational])[];

export const NO_POWERS: Powers<never> = [];

const keyOf = (base: Base) => (typeof base === 'string' ? base : base.key);

export function single<B extends Base>(base: B): Powers<B> {
  return [[base, ONE]];
}

export function exponentOf<B extends Base>(powers: Powers<B>, base: B): Rational | undefined {
  const key = keyOf(base);
  return powers.find(([other]) => keyOf(other) === key)?.[1];
}

export function multiplyPowers<B extends Base>(left: Powers<B>, right: Powers<B>): Powers<B> {
  if (left.length === 0) return right;
  if (right.length === 0) return left;
  spend((left.length * right.length) / 20);
  const product = left.slice();
  for (const [base, exponent] of right) {
    const key = keyOf(base);
    const index = product.findIndex(([other]) => keyOf(other) === key);
    const sum = product[index]?.[1].plus(exponent);
    if (!sum) product.push([base, exponent]);
    else if (sum.isZero) product.splice(index, 1);
    else product[index] = [base, sum];
  }
  return product;
}

export function raisePowers<B extends Base>(powers: Powers<B>, power: Rational): Powers<B> {
  if (powers.length === 0 || power.isOne) return powers;
  return power.isZero ? NO_POWERS : powers.map(([base, exponent]) => [base, exponent.times(power)]);
}

export function dividePowers<B extends Base>(left: Powers<B>, right: Powers<B>): Powers<B> {
  if (right.length === 0) return left;
  return multiplyPowers(
    left,
    right.map(([base, exponent]) => [base, exponent.negated()]),
  );
}

export function samePowers<B extends Base>(left: Powers<B>, right: Powers<B>): boolean {
  return (
    left === right ||
    (left.length === right.length && left.every(([base, exponent]) => exponentOf(right, base)?.equals(exponent)))
  );
}

/** Equal for equal products, whatever their order. */
export function powersKey(powers: Powers<Base>): string {
  return powers
    .map(([base, exponent]) => `${keyOf(base)}^${exponent}`)
    .sort()
    .join(' ');
}
