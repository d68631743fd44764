import { exp, ln } from '../numbers/exponential.js';
import { ONE } from '../numbers/rational.js';
import { add, invert, negate, type Real, square, squareRoot, subtract } from '../numbers/real.js';
import { acos, asin, atan, cos, sin, tan } from '../numbers/trigonometry.js';

/** A function with its derivative, which is what uncertainty needs to pass through it. */
export interface RealFunction {
  readonly name: string;
  readonly at: (x: Real) => Real;
  readonly slope: (x: Real) => Real;
}

const arcSlope = (x: Real) => invert(squareRoot(subtract(ONE, square(x))));

export const EXP: RealFunction = { name: 'exp', at: exp, slope: exp };
export const LN: RealFunction = { name: 'ln', at: ln, slope: invert };
export const SIN: RealFunction = { name: 'sin', at: sin, slope: cos };
export const COS: RealFunction = { name: 'cos', at: cos, slope: (x) => negate(sin(x)) };
export const TAN: RealFunction = { name: 'tan', at: tan, slope: (x) => invert(square(cos(x))) };
export const ASIN: RealFunction = { name: 'asin', at: asin, slope: arcSlope };
export const ACOS: RealFunction = { name: 'acos', at: acos, slope: (x) => negate(arcSlope(x)) };
export const ATAN: RealFunction = { name: 'atan', at: atan, slope: (x) => invert(add(ONE, square(x))) };
