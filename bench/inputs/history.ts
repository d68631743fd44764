import { existsSync, readFileSync } from 'node:fs';
import { seededRandom } from './values.js';

const REAL = new URL('../../../shared/data/ecb/eurofxref-hist.csv', import.meta.url);
const DAYS = 6983;
const CURRENT = `USD JPY CZK DKK GBP HUF PLN RON SEK CHF ISK NOK TRY AUD BRL CAD
  CNY HKD IDR ILS INR KRW MXN MYR NZD PHP SGD THB ZAR`.split(/\s+/);
const WITHDRAWN = 'BGN CYP EEK LTL LVL MTL ROL SIT SKK HRK RUB TRL'.split(' ');

/** The ECB's eurofxref-hist.csv where it lies beside the checkout, or else a file of its size and shape. */
export function history(): { readonly csv: string; readonly label: string } {
  if (existsSync(REAL)) return { csv: readFileSync(REAL, 'utf8'), label: 'ECB history' };
  return { csv: generatedHistory(), label: 'generated history' };
}

function generatedHistory(): string {
  const random = seededRandom(3);
  const rate = (column: number) => (10 ** (column % 4) * (1 + random())).toPrecision(5);
  const rows = [['Date', ...CURRENT, ...WITHDRAWN]];
  for (const day = new Date('2026-04-13'); rows.length <= DAYS; day.setUTCDate(day.getUTCDate() - 1)) {
    if (day.getUTCDay() % 6 === 0) continue;
    const withdrawn = WITHDRAWN.map((_, column) => (rows.length > (DAYS * 3) / 4 ? rate(column) : 'N/A'));
    rows.push([day.toISOString().slice(0, 10), ...CURRENT.map((_, column) => rate(column)), ...withdrawn]);
  }
  return rows.map((cells) => `${cells.join(',')},\n`).join('');
}
