import { describe, expect, it } from 'vitest';
import { useTables, warningsOf } from './support.js';

const { send, convert } = useTables();

describe("a row's substance", () => {
  const BY_ROW = { column: 'value', unitColumn: 'unit', substanceColumn: 'of', precision: 4, gwp: 'AR5' };
  const resultOf = async (row, query) =>
    (await convert(`of,value,unit\n${row}\n`, { ...BY_ROW, ...query })).split('\n')[1].slice(row.length + 1);

  it.each([
    ['CH4,1,kt', 't CO2e', /^28000,$/],
    ['R-448A,1,t', 't CO2e', /^,"?SYNTAX_ERROR.*R-448A/],
    ['R-448A,1,t', 'kg', /^1000,$/],
    ['R-448A,2,kt CO2e', 't CO2e', /^2000,$/],
    ['CH4,28,kt CO2e', 't CO2e', /^28000,$/],
    ['Nitrate,10,mg/L as N', 'mmol/L', /^0.7139,$/],
    ['Nitrate,10,mg/L as N', 'ug/L', /^,"?AMBIGUOUS_INPUT/],
    ['HgbA1c,6.5,%', 'mmol/mol', /^47.53,$/],
  ])('in %s to %s gives %s', async (row, to, expected) => {
    expect(await resultOf(row, { to })).toMatch(expected);
  });

  it('is named in a warning where it keeps a row from its target', async () => {
    const reply = await send('of,value,unit\nR-448A,1,t\n', { ...BY_ROW, targets: 't CO2e' });
    expect(warningsOf(reply)).toMatch(/left alone.*R-448A/);
  });
});

describe('a heading', () => {
  it.each([
    ['CH4 (kt)', { targets: 't CO2e' }, 'taken to be of CO2e. For methane'],
    ['Yield (t/ha)', { targets: 'kg P2O5/ha' }, 'taken to be of P2O5'],
    ['NO3-N (mg/L)', { column: 'NO3-N', to: 'mg/L NO3' }, 'taken to be of nitrate'],
    ['Cholesterol (mg/dL)', { targets: 'mmol/L', substance: 'glucose' }, 'taken to be of glucose. For cholesterol'],
    ['Nitrate (mg/L as N)', { column: 'Nitrate', from: 'mg/L', to: 'mg/L NO3' }, '`from` does not'],
    ['Hardness (mg/L as CaCO3)', { targets: 'g/L', replace: true }, 'still of calcium carbonate'],
    ['AWG', { column: 'AWG', from: 'awg', domain: 'electronics', to: 'mm', replace: true }, 'keeps its heading'],
    ['Abweichung (°C)', { targets: 'degF' }, 'read as differences'],
    ['Écart (°C)', { targets: 'degF' }, 'read as differences'],
  ])('%s under %j warns: %s', async (heading, query, words) => {
    expect(warningsOf(await send(`site,${heading}\nA,10\n`, query))).toContain(words);
  });

  it.each([
    ['Glucose (mg/dL)', { targets: 'mmol/L', substance: 'glucose' }],
    ['Sodium (mg/dL)', { targets: 'g/L', substance: 'glucose' }],
    ['Emissions (kt)', { column: 'Emissions', to: 't CO2e' }],
    ['Nitrate (mg/L as N)', { column: 'Nitrate', to: 'mg/L as NO3', replace: true }],
  ])('%s under %j leaves no doubt', async (heading, query) => {
    expect(warningsOf(await send(`site,${heading}\nA,10\n`, query))).toBe('');
  });
});
