import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { convert, createRegistry, EtalonError, unit } from '../../../src/core/index.js';
import { constantRows, prefixesByName, unitRows } from '../../../src/core/notations/cldr/data.js';

const registry = createRegistry();
const run = (value, from, to, options = {}) => convert(registry, { value, from, to, notation: 'cldr', ...options }, 0);
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

function refusal(from) {
  try {
    return unit(registry, { unit: from, notation: 'cldr' });
  } catch (error) {
    return error;
  }
}

describe('reading', () => {
  it.each([
    ['kilometer-per-hour', 'meter-per-hour', '1000'],
    ['square-kilometer', 'hectare', '100'],
    ['pow4-meter', 'pow4-decimeter', '10000'],
    ['dekameter', 'meter', '10'],
    ['kibibyte', 'bit', '8192'],
    ['centihour', 'second', '36'],
    ['per-millisecond', 'per-second', '1000'],
    ['meter-per-second-per-second', 'centimeter-per-square-second', '100'],
    ['liter-per-100-kilometer', 'milliliter-per-kilometer', '10'],
    ['part-per-1e6', 'percent', '0.0001'],
    ['celsius-per-hour', 'fahrenheit-per-hour', '1.8'],
    ['celsius', 'fahrenheit', '33.8'],
    ['curr-usd-per-liter', 'curr-usd-per-cubic-meter', '1000'],
    ['length-meter', 'length-centimeter', '100'],
    ['light-lux', 'millilux', '1000'],
    ['light-year', 'meter', '9460730472580800'],
    ['metric-ton-per-hour', 'kilogram-per-hour', '1000'],
    ['meter-per-second-squared', 'meter-per-square-second', '1'],
    ['liter-per-100kilometers', 'liter-per-kilometer', '0.01'],
    ['ounce-troy', 'gram', '31.1034768'],
    [' meter ', 'meter', '1'],
  ])('1 %s in %s is %s', (from, to, value) => {
    expect(run('1', from, to)).toMatchObject({ value, unit: to, exact: true, warnings: [] });
  });

  it('gives every unit the size that CLDR does, up to the rounding of its figures', () => {
    const product = (side) =>
      side.split('*').reduce((total, term) => {
        const constant = constantRows().get(term.trim());
        return total * (constant ? factorOf(constant._value) : Number(term));
      }, 1);
    const factorOf = (formula) =>
      formula
        .split('/')
        .map(product)
        .reduce((above, below) => above / below);
    for (const [from, { _baseUnit, _factor = '1' }] of unitRows()) {
      if (from === 'beaufort') continue;
      const using = ['lumen', 'lux'].includes(from) ? ['radian'] : [];
      const { number } = run('1', from, _baseUnit, { mode: 'relative', using });
      expect(number / factorOf(_factor), from).toBeCloseTo(1, 6);
    }
  });

  it('takes every unit of Intl', () => {
    for (const from of Intl.supportedValuesOf('unit')) expect(run('1', from, from).value).toBe('1');
  });

  it('keeps π exact, and a result with it inexact', () => {
    expect(run('1', 'revolution', 'radian')).toMatchObject({ value: '6.2831853071795864769', exact: false });
    expect(run('1', 'revolution', 'degree')).toMatchObject({ value: '360', exact: true });
    expect(run('1', 'solar-mass', 'kilogram')).toMatchObject({ number: 1.98847e30, exact: false });
  });

  it('keeps kinds apart', () => {
    expect(() => run('1', 'gray', 'sievert')).toThrow(expect.objectContaining({ code: 'KIND_MISMATCH' }));
  });

  it.each(['foot-and-inch', 'inch-and-foot', 'length-foot-and-inch'])('splits a value over %s', (to) => {
    expect(run('75', 'inch', to).parts).toEqual([
      { value: '6', unit: 'foot' },
      { value: '3', unit: 'inch' },
    ]);
  });

  it.each(['ken', 'dessert-spoon', 'cup-jp', 'pound-foot', 'milligram-per-deciliter'])(
    'warns of what %s means',
    (id) => {
      expect(codesOf(run('1', id, id))).toEqual(['ASSUMED']);
    },
  );

  it('reads the Beaufort scale as bands', () => {
    expect(run('7', 'beaufort', 'meter-per-second')).toMatchObject({ number: 15.55, exact: false });
    expect(['17.1', '17.2', '99'].map((speed) => run(speed, 'meter-per-second', 'beaufort').value)).toEqual([
      '7',
      '8',
      '17',
    ]);
    expect(() => run('-1', 'beaufort', 'knot')).toThrow(expect.objectContaining({ code: 'OUT_OF_RANGE' }));
  });
});

describe('errors', () => {
  it.each([
    ['kilometer-per-huor', 14, 18, 'kilometer-per-hour'],
    ['kilometre', 0, 9, 'kilometer'],
    ['km/h', 0, 4, 'kilometer-per-hour'],
    ['Meter', 0, 5, 'meter'],
    ['mile-per-gallon-imperil', 16, 23, 'mile-per-gallon-imperial'],
    ['nautcal-mile', 0, 7, 'nautical-mile'],
    ['curr-uds', 0, 8, undefined],
    ['mass-meter', 0, 4, undefined],
    ['constructor', 0, 11, undefined],
  ])('%s is unknown', (text, start, end, suggestion) => {
    const error = refusal(text);
    expect(error).toMatchObject({ code: 'UNKNOWN_UNIT', field: 'unit', span: { start, end } });
    if (suggestion) expect(error.suggestions[0]).toBe(suggestion);
  });

  it.each([
    '',
    'meter-',
    'meter--second',
    'meter-per',
    'per-per-meter',
    'square',
    'square-cubic-meter',
    'pow16-meter',
    'foot-and',
    'curr',
    '0-meter',
    '1.5-meter',
  ])('"%s" is malformed', (text) => expect(refusal(text).code).toBe('SYNTAX_ERROR'));

  it.each([`${'meter-'.repeat(700)}meter`, `${'pow15-meter-'.repeat(7)}meter`, '1e10001-meter'])(
    'keeps limit %#',
    (text) => expect(refusal(text).code).toBe('LIMIT_EXCEEDED'),
  );

  it('answers or refuses any string of words', () => {
    const words =
      'per and square pow4 100 1e6 curr usd meter kilometer foot celsius beaufort part light length x'.split(' ');
    const texts = fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 6 }).map((each) => each.join('-'));
    const isAnswered = (outcome) => outcome instanceof EtalonError || !(outcome instanceof Error);
    fc.assert(
      fc.property(texts, (text) => isAnswered(refusal(text))),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('writing', () => {
  // Without a binary prefix to choose, the unit stays as it is.
  const written = (from, notation) =>
    run('1', from, undefined, { notation, toNotation: 'cldr', prefix: 'binary' }).unit;

  it.each([
    ['km/h', 'kilometer-per-hour'],
    ['L/100km', 'liter-per-100-kilometer'],
    ['1/s^2', 'per-square-second'],
    ['MWh', 'megawatt-hour'],
    ['rpm', 'revolution-per-minute'],
    ['J/(kg*degC)', 'joule-per-kilogram-celsius'],
    ['EUR/gal_imp', 'curr-eur-per-gallon-imperial'],
    ['ppm', 'part-per-1e6'],
    ['mmHg', 'millimeter-ofhg'],
  ])('%s is %s', (from, identifier) => expect(written(from, 'default')).toBe(identifier));

  it.each(['m^(1/2)', 'delta_degC', 'cal_15', 'psig', 'mg/dL'])('has no identifier for %s', (from) => {
    expect(() => written(from, 'default')).toThrow(expect.objectContaining({ field: 'toNotation' }));
  });

  it('chooses prefixes, and converts to other notations', () => {
    expect(run('2345', 'meter', undefined, { prefix: 'engineering' })).toMatchObject({
      value: '2.345',
      unit: 'kilometer',
    });
    expect(run('1', 'gallon', 'L', { toNotation: 'default' })).toMatchObject({ value: '3.785411784', warnings: [] });
  });

  it('writes what reads back as the same size', () => {
    const roots = [...unitRows().keys()].filter((root) => !/beaufort|celsius|fahrenheit|^kilo|^part/.test(root));
    const term = fc.tuple(
      fc.constantFrom('', 'square-', 'pow5-'),
      fc.constantFrom('', '', ...prefixesByName().keys()),
      fc.constantFrom(...roots.filter((root) => !/bit|byte/.test(root))),
    );
    const identifiers = fc.tuple(term, fc.constant('-per-'), term).map((parts) => parts.flat().join(''));
    fc.assert(
      fc.property(identifiers, (from) => run('1', from, written(from, 'cldr')).value === '1'),
      { seed: 1, numRuns: 300 },
    );
  });
});
