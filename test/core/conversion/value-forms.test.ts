import { describe, expect, it } from 'vitest';
import { convert, outcomeOf, refusal } from '../../support/core.js';

const allow = ['range', 'bound', 'sides'];
const reads = (rows, options = {}) =>
  it.each(rows)('%s from %j to %s is %s', (value, from, to, wanted) => {
    expect(outcomeOf(() => convert(value, from, to, options))).toBe(wanted);
  });

describe('a ledger negative', () => {
  reads([
    ['($100)', '', 'USD', '-100 USD (assumed)'],
    ['GBP (1,053.08)', '', 'GBP', '-1053.08 GBP (assumed)'],
    ['(100)', 'EUR', 'EUR', '-100 EUR (assumed)'],
    ['1.234,50- EUR', '', 'EUR', '-1234.5 EUR (assumed)'],
    ['(1/2) in', '', 'mm', '12.7 mm'],
    ['EUR -5', '', 'EUR', '-5 EUR'],
  ]);
});

describe('a bracket after a number', () => {
  reads([
    ['12.3(1.2) m', '', 'm', '(12.3 ± 1.2) m'],
    ['1.234 (5) kg', '', 'g', '(1234 ± 5) g'],
    ['72 (5)', 'kg', 'kg', '(72 ± 5) kg'],
    ['72.4 (12) kg', '', 'kg', '(72.4 ± 1.2) kg (assumed)'],
    ['72 (65-80) kg', '', 'kg', 'INVALID_NUMBER'],
    ['2(3) m', '', 'm', 'INVALID_NUMBER'],
    ['1 (kg m)/s', '', 'N s', '1 N·s'],
  ]);
});

describe('amounts side by side', () => {
  reads([
    ['1 h 59 min', '', 'min', '119 min'],
    ['1h30m', '', 'min', '90 min'],
    [`6' 2-1/2"`, '', 'in', '74.5 in'],
    [`6' - 2"`, '', 'in', '74 in (assumed)'],
    ['6ft2', '', 'in', '74 in (assumed)'],
    ['6ft2', '', 'in^2', '864 in^2'],
    ['16 oz 454 g', '', 'g', '453.59237 g (assumed)'],
    ['1 lb 16 oz', '', 'oz', '16 oz (assumed)'],
    ['16oz/454g', '', 'oz', '16 oz (assumed)'],
    ['1 lb 2 oz (510 g)', '', 'oz', '18 oz (assumed)'],
    ['900 g (3 x 300 g)', '', 'kg', '0.9 kg (assumed)'],
    ['8 oz (237 mL)', '', 'mL', '236.5882365 mL (assumed)'],
    ['180C/350F', '', 'K', '453.15 K (assumed)'],
    ['60 mph 97 km/h', '', 'mph', '60 mph (assumed)'],
    ['100 cm / 1 m', '', '%', '100 %'],
    ['16 oz 300 g', '', 'g', 'AMBIGUOUS_INPUT'],
    ['16 oz (300 g)', '', 'g', 'AMBIGUOUS_INPUT'],
    ['1 cup (120 g)', '', 'g', '120 g (assumed)'],
  ]);
});

describe('a cross', () => {
  reads([
    ['6 x 330 ml', '', 'L', '1.98 L'],
    ['4x110g', '', 'g', '440 g'],
    ['330 ml × 6', '', 'L', '1.98 L'],
    ['2 x 6 x 330', 'mL', 'L', '3.96 L'],
    ['2 x 3 m', '', 'm', '6 m (assumed)'],
    ['2 x 3 m', '', 'm^2', '6 m^2 (assumed)'],
    ['9*9*10cm', '', 'mL', '810 mL (assumed)'],
    ['9*9*10cm', '', 'mm', 'AMBIGUOUS_INPUT'],
    ['10 cm x 20 cm x 30 cm', '', 'mm', 'AMBIGUOUS_INPUT'],
  ]);
});

describe('under allow', () => {
  reads(
    [
      ['10cmx20cm', '', 'mm', '100 × 200 mm'],
      ['1 m x 50 cm x 8 1/2 in', '', 'mm', '1000 × 500 × 215.9 mm'],
      ['10–15 kg', '', 'g', '10000–15000 g'],
      ['500 g to 1 kg', '', 'g', '500–1000 g'],
      ['-40--5', 'degC', 'degF', '-40 to 23 °F'],
      ['10..15', 'm', 'cm', '1000–1500 cm'],
      ['€5-10M', '', 'EUR', '5000000–10000000 EUR'],
      ['5-10 m s-1', '', 'km/h', '18–36 km/h'],
      ['1-1/2 in', '', 'mm', '38.1 mm'],
      ['4-5', 'L/100km', 'km/L', '20–25 km/L'],
      ['15-10', 'm', 'm', 'INVALID_NUMBER'],
      ['2024-01-05', 'm', 'm', 'INVALID_NUMBER'],
      ['≤5 kg', '', 'g', '≤ 5000 g'],
      ['less than 5', 'kg', 'g', '< 5000 g'],
      ['<3', 'pH', 'mmol/L', '> 1 mmol/L'],
    ],
    { allow },
  );

  it('the numbers are listed, with the first as value', () => {
    expect(convert('<5', 'L/100km', 'km/L', { allow })).toMatchObject({ form: '>', value: '20', values: ['20'] });
    expect(convert('1 x 2 x 3 ft', '', 'in', { allow })).toMatchObject({
      form: 'sides',
      value: '12',
      values: ['12', '24', '36'],
    });
  });

  it.each([
    ['10-15 kg', 'range'],
    ['<5 kg', 'bound'],
    ['1 x 2 x 3 m', 'sides'],
  ])('%s needs its own, which the error names', (value, needed) => {
    const others = allow.filter((each) => each !== needed);
    expect(refusal(() => convert(value, '', '', { system: 'si', allow: others })).suggestions).toEqual([
      `allow=${needed}`,
    ]);
  });
});

describe('a slash between numbers', () => {
  reads([
    ['5/8', 'in', 'mm', '15.875 mm'],
    ['1/125 s', '', 'ms', '8 ms'],
    ['120/80 mmHg', '', 'mmHg', '1.5 mmHg (assumed)'],
    ['12/24', 'V', 'V', '0.5 V (assumed)'],
  ]);
});

describe('a clock or a code', () => {
  reads([
    ['1:30:00', '', 'min', '90 min'],
    ['1:30:00', 'min', 's', '5400 s'],
    ['1:30', 'h', 'min', '90 min'],
    ['5:30 min/km', '', 's/km', '330 s/km'],
    ['5:30/km', '', 's/km', '330 s/km (assumed)'],
    ['1:30', '', 'min', 'AMBIGUOUS_INPUT'],
    ['1:50', 'm', 'm', 'INVALID_NUMBER'],
    ['P1DT2H', '', 'h', '26 h'],
    ['PT1H30M', 'min', 's', '5400 s'],
    ['4K7', '', 'ohm', '4700 Ω'],
    ['R47', 'ohm', 'ohm', '0.47 Ω'],
    ['2n2', '', 'pF', '2200 pF'],
    ['4K7', '', 'K', 'DIMENSION_MISMATCH'],
    ['300K', '', 'degC', '26.85 °C'],
  ]);
});

describe('beside from, a value', () => {
  reads([
    ['$5', 'CAD', 'CAD', '5 CAD'],
    ['5 ft 11 in', 'ft', 'in', '71 in'],
    ['200k', 'JPY', 'JPY', '200000 JPY'],
    ['15 million', 'm', 'km', '15000 km'],
    ['~5', 'kg', 'g', '5000 g (assumed)'],
    ['5k', 'm', 'm', 'INVALID_NUMBER'],
    ['5 km^2', 'km', 'm', 'INVALID_NUMBER'],
  ]);
});

it('takes a bare number beside two lengths for a factor', () => {
  expect(convert('0.5 x 3 m x 4 m', undefined, 'm^2').value).toBe('6');
  expect(convert('3.14 x 2 m x 2 m x 5 m', undefined, 'm^3').value).toBe('62.8');
});
