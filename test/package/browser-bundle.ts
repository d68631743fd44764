import { gzipSync } from 'node:zlib';
import unitFile from 'cldr-core/supplemental/units.json' with { type: 'json' };
import { expect, test } from 'vitest';
import * as library from '../../src/index.js';
import { OPERATIONS } from '../../src/schema/operations.js';
import { bundle } from '../library/bundle.js';

const LIBRARY = "export * from 'etalon';";
const WITH_CODES = `import 'etalon/trade-codes'; ${LIBRARY}`;

const CONFIG = {
  units: { seat: '12 USD', credit: { definition: '60 s', prefixes: ['kilo'] } },
  substances: { resin: { properties: ['1.16 kg/L'] } },
  rates: [{ name: 'desk', base: 'EUR', date: '2026-04-13', values: { USD: '1.25', GBP: '0.8' }, maxAge: '100 yr' }],
};
const REQUESTS = [
  ...Object.entries(OPERATIONS).map(([name, { example }]) => [name, example]),
  ...Object.keys(OPERATIONS).map((name) => [name, {}]),
  ['convert', { value: '2 L', to: 'kg', substance: 'resin' }],
  ['convert', { value: '2 cups of flour', to: 'g' }],
  ['convert', { value: 1, from: 'gal', to: 'L', region: 'Britain' }],
  ['convert', { value: 1, from: 'm', to: 'ft', precison: 3 }],
  ['convert', { value: 1, from: 'KGM', to: 'lb' }],
  ['convert', { value: 1, from: 'LBR', to: 'KGM', notation: 'unece' }],
  ['convert', { value: 1, from: 'kW', to: '5723220', toNotation: 'opcua' }],
  ...Object.keys(unitFile.supplemental.convertUnits).map((unit) => ['unit', { unit, notation: 'cldr' }]),
  ['convert', { value: '1.8 m', usage: 'person-height' }],
  ['convertBatch', { requests: [{ value: 1 }], defaults: { from: 'm', too: 'ft' } }],
];

function outcomeOf(run) {
  try {
    return JSON.parse(JSON.stringify(run()));
  } catch (error) {
    return JSON.parse(JSON.stringify({ ...error, message: error.message }));
  }
}

/** The package's `browser` field applies only to the build, so these need a project that has installed it. */
export function testBrowserBundle(project) {
  test('bundles for a browser in under 200 kB gzipped', async () => {
    expect(gzipSync((await bundle(LIBRARY, project)).text).length).toBeLessThan(200_000);
  });

  test('says how to add the UN/CEFACT codes to a bundle', async () => {
    const { convert } = (await bundle(LIBRARY, project)).exports;
    expect(convert({ value: 12, from: 'in', to: 'ft' }).value).toBe('1');
    for (const request of [
      { value: 1, from: 'LBR', to: 'KGM', notation: 'unece' },
      { value: 1, from: 'lb', system: 'si', toNotation: 'opcua' },
    ]) {
      expect(() => convert(request)).toThrow("import 'etalon/trade-codes'");
    }
  });

  test('answers and refuses in a bundle as it does on Node', async () => {
    const { exports } = await bundle(WITH_CODES, project);
    const [inBundle, onNode] = [exports, library].map(({ createConverter }) => {
      const converter = createConverter(CONFIG);
      const badConfig = { unit: {}, units: { a: { prefixes: 'metrik' } }, rates: [{ name: 'a', file: 'a.csv' }] };
      const answers = REQUESTS.map(([name, request]) => outcomeOf(() => converter[name](request)));
      return [...answers, outcomeOf(() => createConverter(badConfig))];
    });
    expect(inBundle).toEqual(onNode);
  });
}
