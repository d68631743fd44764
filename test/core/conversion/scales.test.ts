import { describe, expect, it } from 'vitest';
import { convert, refusal, warningCodes } from '../../support/core.js';

describe('readings, differences and levels', () => {
  it.each([
    ['-40', 'degC', 'degF', {}, '-40'],
    ['-273.15', 'degC', 'K', {}, '0'],
    ['10', 'degC', 'degF', { mode: 'relative' }, '18'],
    ['-500', 'degC', 'K', { mode: 'relative' }, '-500'],
    ['-10', 'K', 'degR', {}, '-18'],
    ['1', 'W/(m degC)', 'W/(m K)', {}, '1'],
    ['0', 'psig', 'kPa', {}, '101.325'],
    ['2', 'barg', 'kPag', { ambient: '0.9 bar' }, '200'],
    ['2', 'barg', 'bar', { mode: 'relative' }, '2'],
    ['13', 'dBm', 'dBW', {}, '-17'],
    ['20', 'dBV', 'V', {}, '10'],
    ['20', 'dBW', 'W', {}, '100'],
    ['-174', 'dBm/Hz', 'dBm/MHz', {}, '-114'],
    ['120', 'dB SPL', 'Pa', {}, '20'],
    ['0.001', 'mol/L', 'pH', {}, '3'],
  ])('%s %s to %s with %j is exactly %s', (value, from, to, options, wanted) => {
    expect(convert(value, from, to, options)).toMatchObject({ value: wanted, exact: true });
  });

  it.each([
    ['-273.1500000000000000001', 'degC', 'K', {}, 'OUT_OF_RANGE'],
    ['-300', 'degC', 'degC', {}, 'OUT_OF_RANGE'],
    ['-1', 'K', 'degR', { mode: 'absolute' }, 'OUT_OF_RANGE'],
    ['1', 'delta_degC', 'K', { mode: 'absolute' }, 'AFFINE_MISUSE'],
    ['1', 'dBm', 'dBV', {}, 'DIMENSION_MISMATCH'],
    ['1', 'dBm^2', 'W^2', {}, 'AFFINE_MISUSE'],
    ['1', 'psig', 'psi', { ambient: '3 m' }, 'DIMENSION_MISMATCH'],
  ])('%s %s to %s with %j is %s', (value, from, to, options, code) => {
    expect(refusal(() => convert(value, from, to, options)).code).toBe(code);
  });
});

describe('equivalences', () => {
  it.each([
    ['120', 'rpm', 'Hz', {}, '2', ['ASSUMED']],
    ['120', 'rpm', '1/s', { using: ['cycle'] }, '2', []],
    ['3', 'Hz', 'rad/s', { using: ['radian'] }, '3', []],
    ['5', 'min/km', 'km/h', {}, '12', ['RECIPROCAL']],
    ['5', 'L/100km', 'km/L', {}, '20', ['RECIPROCAL']],
    ['4', 'km/kWh', 'kWh/100km', {}, '25', ['RECIPROCAL']],
    ['4', 'ohm', 'S', { using: ['reciprocal'] }, '0.25', []],
    ['500', 'nm', 'THz', { using: ['spectral'] }, '599.584916', []],
    ['500', 'nm', '1/cm', { using: ['spectral'] }, '20000', []],
    ['1', 'statV/cm', 'V/m', { using: ['gaussian'] }, '29979.2458', []],
    ['288', 'px', 'in', { via: '96 px/in' }, '3', []],
    ['2', 'L', 'kg', { via: '0.8 g/mL' }, '1.6', []],
    ['2', 'mGy', 'mSv', { via: '20 Sv/Gy' }, '40', []],
    ['2', 'Nm', 'J', { using: ['same-dimension'] }, '2', []],
  ])('%s %s to %s with %j is %s', (value, from, to, options, wanted, warnings) => {
    const result = convert(value, from, to, options);
    expect([result.value, warningCodes(result)]).toEqual([wanted, warnings]);
  });

  it.each([
    ['m^2', '1/m^2', {}, 'DIMENSION_MISMATCH'],
    ['acre', 'mpg', {}, 'DIMENSION_MISMATCH'],
    ['Bq', 'rpm', {}, 'DIMENSION_MISMATCH'],
    ['G', 'A/m', { using: ['gaussian'] }, 'DIMENSION_MISMATCH'],
    ['1/s', 'rad/s', { using: ['radian', 'cycle'] }, 'AMBIGUOUS_INPUT'],
    ['kg', 'g', { via: '2' }, 'AMBIGUOUS_INPUT'],
  ])('%s to %s with %j is %s', (from, to, options, code) => {
    expect(refusal(() => convert('1', from, to, options)).code).toBe(code);
  });

  it('passes on the uncertainty of via', () => {
    expect(convert('2', 'L', 'kg', { via: '0.80(1) g/mL' })).toMatchObject({
      value: '1.6',
      uncertainty: '0.02',
      exact: false,
    });
  });
});

describe('exact', () => {
  it('is false with a measured constant in the result, and true once that cancels', () => {
    expect(convert('1', 'Da', 'kg')).toMatchObject({ value: '1.66053906892e-27', exact: false });
    expect(convert('1', 'kDa', 'Da')).toMatchObject({ value: '1000', exact: true });
  });
});

describe('explain', () => {
  it('lists the definitions down to the base units, with sources, and then the arithmetic', () => {
    const { steps } = convert('1', 'mi', 'km', { explain: true });
    expect(steps.map(({ text }) => text)).toEqual([
      'mi = 5280 ft',
      'ft = 1/3 yd',
      'yd = 0.9144 m',
      'm is the base unit of length',
      'km = 10^3 m',
      'x in mi is x × 1.609344 in km',
    ]);
    expect(steps.slice(0, -1).every(({ source }) => source)).toBe(true);
  });

  it('lists equivalences and rates', () => {
    const types = (result) => [...new Set(result.steps.map(({ type }) => type))];
    expect(types(convert('1', 'g', 'J', { using: ['mass-energy'], explain: true }))).toContain('equivalence');
    expect(convert('1', 'USD', 'EUR', { explain: true }).steps).toContainEqual({
      type: 'rate',
      text: '1 EUR = 1.25 USD on 2026-04-13',
      source: 'desk',
    });
  });
});
