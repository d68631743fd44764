import fc from 'fast-check';
import { expect, it } from 'vitest';
import { convert, createRegistry } from '../../../src/core/index.js';

const registry = createRegistry();
const run = (value, from, locale, options = {}) => convert(registry, { value, from, to: from, locale, ...options }, 0);
// Which kind of space goes where changes between releases of ICU.
const text = (...request) => run(...request).text.replace(/\s/g, ' ');

it.each([
  ['1234.5', 'km', 'de', {}, '1.234,5 km'],
  ['1234.5', 'km', 'de_DE.UTF-8', {}, '1.234,5 km'],
  ['1234.5', 'km', 'fr', { style: 'name' }, '1 234,5 kilomètres'],
  ['100', 'km/h', 'de', { style: 'name' }, '100 Kilometer pro Stunde'],
  ['5', 'MB', 'fr', {}, '5 Mo'],
  ['1', 'm', 'en', { style: 'name' }, '1 meter'],
  ['1', 'm', 'en', { style: 'name', decimals: 30 }, `1.${'0'.repeat(30)} meters`],
  ['100000000000000000021', 'm', 'ru', { style: 'name' }, '100 000 000 000 000 000 021 метр'],
  ['12345678', 'kW', 'hi-u-nu-deva', {}, '१,२३,४५,६७८ kW'],
  ['-1.5e-400', 'm', 'de', {}, '-1,5E-400 m'],
  ['1.5e30', 'm', 'sv', {}, '1,5×10^30 m'],
  ['1/3', 'm', 'de', { decimals: 200 }, `0,${'3'.repeat(200)} m`],
  ['1234.5', 'EUR', 'de', { minorUnits: true }, '1.234,50 €'],
  ['-1234.5678', 'USD', 'en', {}, '-$1,234.5678'],
  ['2', 'USD', 'fr', { style: 'name' }, '2 dollars des États-Unis'],
  ['2.5', 'km', 'de', { style: 'base' }, '2.500 m'],
  ['2.5', 'degC', 'de', { mode: 'relative' }, '2,5 Δ°C'],
  ['5.25 ± 0.12', 'm', 'de', { style: 'name' }, '(5,25 ± 0,12) Meter'],
  ['-6.25', 'ft', 'es', { to: 'ft+in', style: 'name' }, '-6 pies y 3 pulgadas'],
  ['-0.5', 'ft', 'en', { to: 'ft+in' }, '-0 ft, 6 in'],
  ['1234.5', 'km', 'tlh', {}, '1234.5 km'],
])('%s %s in %s with %j', (value, from, locale, options, expected) => {
  expect(text(value, from, locale, options)).toBe(expected);
});

it('changes nothing but text', () => {
  const { text: _, ...plain } = run('1.234', 'm', undefined);
  expect(run('1.234', 'm', 'de')).toEqual({ ...plain, text: expect.stringContaining('1,234') });
});

it('keeps the numeral where a language would drop it', () => {
  expect(text('1', 'm', 'ar-u-nu-latn', { style: 'name' })).toMatch(/^1 /);
});

it('agrees with Intl wherever a double holds the number', () => {
  const locales = fc.constantFrom(
    'en',
    'de-AT',
    'de-CH',
    'fr',
    'fr-CH',
    'es',
    'pl',
    'ru',
    'lv',
    'lt',
    'sl',
    'bn',
    'fa',
    'sw',
    'ja',
  );
  const forms = fc.constantFrom(
    ['m', { style: 'unit', unit: 'meter', unitDisplay: 'long' }, 'name'],
    ['h', { style: 'unit', unit: 'hour' }, 'symbol'],
    ['EUR', { style: 'currency', currency: 'EUR' }, 'symbol'],
  );
  const integers = fc.oneof(fc.integer({ min: -120, max: 120 }), fc.integer());
  fc.assert(
    fc.property(locales, forms, integers, fc.nat(6), (locale, [from, options, style], integer, decimals) => {
      const value = `${integer}e-${decimals}`;
      const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
      const expected = new Intl.NumberFormat(locale, { ...options, ...digits }).format(Number(value));
      expect(run(value, from, locale, { style, decimals }).text).toBe(expected);
    }),
    { seed: 1, numRuns: 500 },
  );
});

it.each(['', 'english', 'en,de', 'de-', 'x-private', 'ру', `en-x${'-private'.repeat(20)}`])(
  'refuses the locale "%s"',
  (locale) => {
    expect(() => run('1', 'm', locale)).toThrow(expect.objectContaining({ code: 'INVALID_REQUEST', field: 'locale' }));
  },
);
