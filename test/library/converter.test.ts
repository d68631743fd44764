import { describe, expect, test } from 'vitest';
import * as etalon from '../../src/index.js';
import { OPERATIONS } from '../../src/schema/operations.js';
import { refusal } from '../support/core.js';
import { useService } from '../support/service.js';

const { ConfigurationError, convert, createConverter, evaluate } = etalon;

const DESK = { name: 'desk', base: 'EUR', date: '2026-04-13', values: { USD: 1.25, GBP: '0.8' } };

test('exports five names', () => {
  expect(Object.keys(etalon).sort()).toEqual([
    'ConfigurationError',
    'EtalonError',
    'convert',
    'createConverter',
    'evaluate',
  ]);
});

test('converts and evaluates at once', () => {
  expect(convert({ value: 12, from: 'in', to: 'ft' })).toMatchObject({ value: '1', number: 1, exact: true });
  expect(evaluate({ expression: '2 N * 2 m' }).text).toBe('4 J');
});

test.each([Number.NaN, Number.POSITIVE_INFINITY])('refuses the value %d, which JSON cannot carry', (value) => {
  expect(refusal(() => convert({ value, from: 'm', to: 'ft' })).code).toBe('INVALID_NUMBER');
});

test('says what a request is, to a caller who passes its parts', () => {
  expect(refusal(() => convert(5, 'km', 'mi')).message).toContain('must be an object with value');
});

describe('beside the service', () => {
  const service = useService();
  const converter = createConverter({ rates: [DESK] });

  test.each(Object.entries(OPERATIONS))('%s gives the same answer', async (name, { path, methods, example }) => {
    const { body } = await (methods.includes('POST') ? service.post(path, example) : service.get(path, example));
    expect(converter[name](example)).toEqual(body);
  });

  test.each([
    { value: '5', from: 'kilometr', to: 'mi' },
    { value: '5', from: 'km', to: 'kg' },
    { value: '1,234', from: 'km', to: 'mi' },
    { value: '5', from: 'km', to: 'mi', precison: 3 },
    { value: '5', from: 'km', to: 'mi', rounding: 'flor' },
    { from: 'km', to: 'mi' },
  ])('%j is refused alike', async (request) => {
    const { code, detail, field, span, suggestions } = (await service.post('/v1/convert', request)).body;
    expect(refusal(() => convert(request))).toMatchObject({ code, message: detail, field, span, suggestions });
  });
});

describe('createConverter', () => {
  test('adds dimensions, units and rates to its own converter alone', () => {
    const own = createConverter({
      dimensions: { compute: 'CU' },
      units: { credit: { definition: '60 CU', prefixes: 'metric' }, seat: '10 EUR' },
      rates: [DESK],
    });
    expect(own.convert({ value: '2 kilocredit', to: 'CU' }).value).toBe('120000');
    expect(own.convert({ value: '2 seat', to: 'USD' }).value).toBe('25');
    expect(refusal(() => convert({ value: '2 seat', to: 'USD' })).code).toBe('UNKNOWN_UNIT');
    expect(refusal(() => convert({ value: '2 EUR', to: 'USD' })).code).toBe('RATE_UNAVAILABLE');
  });

  test('has operations that work apart from it, and listings that need no request', () => {
    const { prefixes, units } = createConverter();
    expect(prefixes().items.map(({ name }) => name)).toContain('kibi');
    expect(units().items).toHaveLength(50);
  });

  test.each([
    [{ units: { a1: '2 b1', b1: '3 a1' } }, /cycle/],
    [{ unit: {} }, /did you mean "units"/],
    [{ rates: [{ name: 'history', file: 'rates.csv' }] }, /Only the service reads a file/],
    [{ rates: [{ ...DESK, values: { USD: 0 } }] }, /rates\.0\.values\.USD/],
  ])('refuses %j', (config, message) => {
    expect(() => createConverter(config)).toThrow(ConfigurationError);
    expect(() => createConverter(config)).toThrow(message);
  });
});
