import { describe, expect, it } from 'vitest';
import { convert, evaluate, refusal } from '../../support/core.js';

describe('uncertainty', () => {
  it.each([
    ['2 ± 0.2 m', '(2.0 ± 0.2) m'],
    ['2 m +/- 3 cm', '(2.00 ± 0.03) m'],
    ['100 m ± 5%', '(100 ± 5) m'],
    ['1.234(5) kg * 2', '(2.468 ± 0.010) kg'],
    ['(3 ± 0.3) m + (4 ± 0.4) m', '(7.0 ± 0.5) m'],
    ['sqrt((4 ± 0.4) m^2)', '(2.0 ± 0.1) m'],
    ['ln(2 ± 0.1)', '(0.693 ± 0.050)'],
    ['20 degC ± 0.5 K to degF', '(68.0 ± 0.9) °F'],
    ['electron_mass_in_u to kg', '(9.1093837139e-31 ± 2.9e-40) kg'],
  ])('makes %s into %s', (expression, text) => {
    expect(evaluate(expression)).toMatchObject({ text, exact: false });
  });

  it('tracks correlations', () => {
    const uncertainty = (expression) => evaluate(expression, { define: ['x = 3 ± 0.1'] }).uncertainty;
    expect(['x + x', 'x - x', 'x / x', 'x^2 - 6 x'].map(uncertainty)).toEqual(['0.2', '0', '0', '0']);
  });

  it('is never rounded away', () => {
    expect(convert('1.234(5)', 'm', 'm', { decimals: 1 })).toMatchObject({ value: '1.2', uncertainty: '0.0050' });
  });
});

describe('complex numbers and quaternions', () => {
  it.each([
    ['(1 + 2i) / (3 - 4i)', '-0.2', '0.4'],
    ['sqrt(-4 + 0i)', '0', '2'],
    ['sqrt(-5 - 12i)', '2', '-3'],
    ['(1 + i)^-2', '0', '-0.5'],
    ['i^i', '0.20787957635076190855', '0'],
  ])('%s has the parts %s and %s', (expression, value, imaginary) => {
    expect(evaluate(expression)).toMatchObject({ value, imaginary });
  });

  it('do not commute, for quaternions', () => {
    const define = ['p = quaternion(0, 1, 0, 0)', 'q = quaternion(0, 0, 1, 0)'];
    const components = ['p * q', 'q * p', 'p / p'].map((expression) =>
      evaluate(expression, { define }).components.join(),
    );
    expect(components).toEqual(['0,0,0,1', '0,0,0,-1', '1,0,0,0']);
  });

  it('convert', () => {
    expect(convert('3 - 4i', 'V', 'mV')).toMatchObject({
      value: '3000',
      imaginary: '-4000',
      text: '(3000 - 4000i) mV',
    });
    expect(convert('quaternion(1, 2, 3, 4)', 'ft', 'in').components).toEqual(['12', '24', '36', '48']);
  });

  it.each(['(1 + i) * (2 ± 0.1)', 'floor(1 + i)', 'exp(quaternion(1, 2, 3, 4))', '1 / (0i)'])(
    'refuse %s',
    (expression) => {
      expect(refusal(() => evaluate(expression)).code).toBe('OUT_OF_RANGE');
    },
  );
});
