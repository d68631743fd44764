import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readDay } from '../../src/core/money/days.js';
import { ConfigFile } from '../../src/schema/config.js';
import { planConfig } from '../../src/schema/config-outside.js';
import { toConfiguration } from '../../src/schema/config-plan.js';

const faultsOf = (plain) => planConfig(plain).faults.map(({ path, message }) => `${path.join('.')}: ${message}`);
const inline = { name: 'own', base: 'eur', date: '2026-04-13', values: { usd: 1.1684, BTC: '1.40845070422535211e-5' } };
const feed = { name: 'live', url: 'http://127.0.0.1/' };

it('hands lookBack to the core in days', () => {
  const source = { name: 'fixed', base: 'EUR', date: '2026-04-01', values: { USD: '1.1' }, lookBack: '4 weeks' };
  expect(toConfiguration({ rates: [source] }).rates).toMatchObject([{ name: 'fixed', lookBack: 28 }]);
});

it('turns plain data into what the core takes', () => {
  const { units, rates } = toConfiguration({
    units: { box: ' 12 lb ', gross: 144, credit: { definition: '60 s', prefixes: ['kilo'] } },
    systems: null,
    rates: [{ ...inline, maxAge: '36 h' }],
  });
  expect(units).toEqual({
    box: { definition: '12 lb' },
    gross: { definition: '144' },
    credit: { definition: '60 s', prefixes: ['kilo'] },
  });
  expect(rates[0].maxAge).toBe(1.5);
  expect(rates[0].table.rate(readDay('2026-04-13'), 'EUR', 'USD')).toBe('1.1684');
  expect(rates[0].table.rate(readDay('2026-04-13'), 'EUR', 'BTC')).toBe('1.40845070422535211e-5');
});

it('leaves files and feeds to the service', () => {
  expect(() => toConfiguration({ rates: [feed] })).toThrow('rates.0.url: Only the service reads a url');
});

it('reads on past a misspelt key as if it were right', () => {
  expect(faultsOf({ unit: { box: { defintion: '12 lb', prefixes: 'metrik' } } })).toEqual([
    'unit: Unknown key "unit": did you mean "units"?',
    'unit.box.defintion: Unknown key "defintion": did you mean "definition"?',
    'unit.box.prefixes: "metrik" is not a choice here: did you mean "metric"?',
  ]);
});

it.each([
  [[], /Expected keys with values, but found a list/],
  [{ colour: 1 }, /the keys here are .*dimensions, units/],
  [{ units: { box: {} } }, /units.box: "definition" is missing/],
  [{ systems: { sea: 'nmi' } }, /systems.sea: Expected a list/],
  [{ rates: [{ name: 'x' }] }, /exactly one of values, file and url/],
  [{ rates: [inline, inline] }, /rates.1.name: Another source/],
  [{ rates: [{ ...inline, date: null }] }, /"date" is missing/],
  [{ rates: [{ ...inline, date: '03/04/2026' }] }, /rates.0.date: .* is not a date/],
  [{ rates: [{ ...inline, values: { USD: 0 } }] }, /values.USD: .* above zero/],
  [{ rates: [{ ...inline, values: { USD: 1, usd: 2 } }] }, /given twice/],
  [{ rates: [{ ...inline, values: { EUR: 2 } }] }, /One EUR cannot be 2 EUR/],
  [{ rates: [{ ...inline, refresh: '1 h' }] }, /applies only to a source with url/],
  [{ rates: [{ ...feed, refresh: '5 m' }] }, /"5 m" is not a time/],
  [{ rates: [{ ...feed, timeout: '0 s' }] }, /"0 s" is not a time from 10 ms/],
])('finds the one fault in %j', (plain, message) => {
  expect(faultsOf(plain)).toEqual([expect.stringMatching(message)]);
});

it('keeps the places of sources after a faulty one', () => {
  expect(faultsOf({ rates: ['x', { ...inline, base: '€' }] }).map((fault) => fault.split(':')[0])).toEqual([
    'rates.0',
    'rates.1.base',
  ]);
});

it('is the schema that is published', () => {
  const published = readFileSync(new URL('../../config/etalon.schema.json', import.meta.url), 'utf8');
  expect(JSON.parse(published)).toEqual(JSON.parse(JSON.stringify(ConfigFile)));
});
