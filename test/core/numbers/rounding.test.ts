import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decimal, formatOptions, holds } from '../../support/arbitraries.js';
import { convert, evaluate, refusal } from '../../support/core.js';

const Wide = Decimal.clone({ precision: 160 });
const PI = Wide.acos(-1);

const MODES = {
  'half-even': Decimal.ROUND_HALF_EVEN,
  'half-up': Decimal.ROUND_HALF_UP,
  down: Decimal.ROUND_DOWN,
  up: Decimal.ROUND_UP,
  floor: Decimal.ROUND_FLOOR,
  ceiling: Decimal.ROUND_CEIL,
};

function expectRounded(result, truth, { precision, decimals, rounding }) {
  const whole = truth.sd() <= 100 ? Math.max(1, truth.sd()) : 20;
  const wanted =
    decimals === undefined ? truth.toSD(precision ?? whole, MODES[rounding]) : truth.toDP(decimals, MODES[rounding]);
  expect(new Wide(result.value).plus(0).toString()).toBe(wanted.plus(0).toString());
  expect(result.exact).toBe(wanted.eq(truth));
}

describe('rounding agrees with decimal.js at higher precision', () => {
  const conversions = [
    ['km', 'mi', (x) => x.times(1000).div('1609.344')],
    ['in', 'cm', (x) => x.times('2.54')],
    ['s', 'h', (x) => x.div(3600)],
    ['psi', 'Pa', (x) => x.times('4.4482216152605').div('0.00064516')],
    ['deg', 'rad', (x) => x.times(PI).div(180)],
    ['ft^(1/2)', 'm^(1/2)', (x) => x.times(Wide.sqrt('0.3048'))],
    ['bit', 'nat', (x) => x.times(Wide.ln(2))],
  ];
  it.each(conversions)('from %s to %s', (from, to, exactly) => {
    holds(
      fc.property(decimal, formatOptions, (value, options) => {
        expectRounded(convert(value, from, to, options), exactly(new Wide(value)), options);
      }),
    );
  });

  const small = fc.integer({ min: 1, max: 99_999 }).map((n) => `${n / 1000 + 0.0007}`.slice(0, 7));
  const functions = [
    ['sqrt(2 * x^2 * pi)', (x) => x.pow(2).times(2).times(PI).sqrt()],
    ['exp(x)', (x) => x.exp()],
    ['ln(x)', (x) => x.ln()],
    ['sin(x) - cos(x)', (x) => x.sin().minus(x.cos())],
    ['sin(x / 1e30)', (x) => x.div('1e30').sin()],
    ['cos(x deg) * tan(-x)', (x) => x.times(PI).div(180).cos().times(x.neg().tan())],
    ['atan(x)', (x) => x.atan()],
    ['3^x', (x) => Wide.pow(3, x)],
    ['1/(x + pi)', (x) => Wide.div(1, x.plus(PI))],
  ];
  it.each(functions)('for %s', (formula, exactly) => {
    holds(
      fc.property(small, formatOptions, (x, options) => {
        expectRounded(evaluate(formula, { ...options, define: [`x = ${x}`] }), exactly(new Wide(x)), options);
      }),
      25,
    );
  });
});

describe('the written value', () => {
  it.each([
    ['1e21', {}, '1e+21'],
    ['999999999999999999999', {}, '999999999999999999999'],
    ['1e-7', {}, '0.0000001'],
    ['9.9e-8', {}, '9.9e-8'],
    ['-0', {}, '0'],
    ['-0.001', { decimals: 2 }, '0.00'],
    ['1', { precision: 4 }, '1.000'],
    ['9.996', { precision: 3 }, '10.0'],
    ['9.996', { decimals: 2 }, '10.00'],
    ['0.5', { decimals: 0 }, '0'],
    ['0.0004', { decimals: 2, rounding: 'up' }, '0.01'],
    ['7'.repeat(100), {}, `7.${'7'.repeat(99)}e+99`],
    ['7'.repeat(101), {}, '7.7777777777777777778e+100'],
  ])('of %s with %j is %s', (value, options, written) => {
    expect(convert(value, 'm', 'm', options).value).toBe(written);
  });

  it('has a number only within the range of doubles', () => {
    const numbers = ['1e400', '1e-400', '0', '0.1'].map((value) => convert(value, 'm', 'm').number);
    expect(numbers).toEqual([null, null, 0, 0.1]);
  });

  it('is rounded for text from the true value, and keeps its integer digits', () => {
    expect(convert('1.00000000050000000000000000000001', 'm', 'm').text).toBe('1.000000001 m');
    expect(convert('1', 'ly', 'km').text).toBe('9460730472581 km');
  });

  it('is refused under lossless only when digits would be lost', () => {
    expect(convert('1500', 'm', 'km', { decimals: 1, lossless: true }).value).toBe('1.5');
    expect(refusal(() => convert('1', 'rad', 'deg', { lossless: true })).code).toBe('INEXACT_RESULT');
  });

  it('survives cancellation', () => {
    expect(evaluate('pi - 3.14159265358979323846264338327950288', { precision: 5 }).value).toBe('4.1972e-36');
    expect(evaluate('exp(-5000) + 1 - 1', { precision: 3 }).value).toBe('3.37e-2172');
  });

  it('says so when a result cannot be told from zero', () => {
    expect(evaluate('sin(1)^2 + cos(1)^2 - 1')).toMatchObject({
      value: '0',
      exact: false,
      warnings: [{ code: 'ASSUMED' }],
    });
  });
});
