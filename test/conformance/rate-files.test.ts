import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ratesIn } from '../server/rates/read.js';

const bytesOf = (name) => readFileSync(new URL(`../../../shared/data/${name}`, import.meta.url));
const ratesOf = (name) => ratesIn(bytesOf(name));
const withoutTrailingZeros = (rate) => rate.replace(/\.0*$|(\.\d*[1-9])0+$/, '$1');

const history = await ratesOf('ecb/eurofxref-hist.csv');

it("reads every cell of the ECB's history", () => {
  const lines = bytesOf('ecb/eurofxref-hist.csv').toString().trim().split(/\r?\n/);
  const [header, ...rows] = lines.map((line) => line.split(','));
  const cells = rows.flatMap(([date, ...rates]) =>
    rates.flatMap((rate, column) => (/\d/.test(rate) ? [`${date} EUR ${header[column + 1]} ${rate}`] : [])),
  );
  expect(rows).toHaveLength(6983);
  expect(history.toSorted()).toEqual(cells.sort());
});

it('reads the same from the ZIP', async () => {
  expect(await ratesOf('ecb/eurofxref-hist.zip')).toEqual(history);
});

it.each([
  ['ecb/eurofxref.csv', 29],
  ['ecb/eurofxref-daily.xml', 30],
  ['ecb/eurofxref-hist-90d.xml', 1830],
  ['frankfurter/2025-06-13-EUR.json', 30],
  ['frankfurter/latest-EUR.json', 30],
])('finds that %s agrees with the history', async (name, count) => {
  const known = new Set(history.map(withoutTrailingZeros));
  const rates = (await ratesOf(name)).map(withoutTrailingZeros);
  expect(rates).toHaveLength(count);
  expect(rates.filter((rate) => !known.has(rate))).toEqual([]);
});

it("keeps Frankfurter's base and amount", async () => {
  expect(await ratesOf('frankfurter/latest-USD.json')).toContain('2025-12-17 USD EUR 0.8531');
  expect(await ratesOf('frankfurter/2025-06-13-1234.56-USD.json')).toContain('2025-06-13 USD EUR 1072.41/1234.56');
});

it("refuses Frankfurter's error reply", async () => {
  await expect(ratesOf('frankfurter/not-found.json')).rejects.toThrow('No known format');
});
