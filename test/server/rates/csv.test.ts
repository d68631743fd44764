import { expect, it } from 'vitest';
import { faultsIn, ratesIn } from './read.js';

const plain = (...rows) => ['date,base,quote,rate', ...rows].join('\n');

it.each([
  'Date;USD;IDR\n13.04.2026;1,1684;20.082,05\n02.04.2026;1,152;',
  'Rates, April\n\n DATE \tusd\tidr\n\t\t\n4/2/26\t1.152\t-\n4/13/26\t1.1684\t20,082.05\nSource: treasury',
  'sep=;\rdate;USD;IDR\r20260402;="1.152";n/a\rdate;USD;IDR\r20260413;1.1684;20 082.05',
  'Rate,Quote,Base Currency,Date,Note\n"1,1684",usd,eur,13 Apr 2026,"a\nb"\n"20082,05",IDR,EUR,2026-04-13,\n"1,152",USD,EUR,"April 2, 2026",',
  plain(
    '2026-04-02,EUR,USD,1.1520',
    '2026-04-13,EUR,USD,1.1684',
    '2026-04-13,EUR,IDR,20082.05',
    '2026-04-02,EUR,USD,1.152',
  ),
])('reads %j like a clean file', async (text) => {
  expect(await ratesIn(text)).toEqual([
    '2026-04-02 EUR USD 1.152',
    '2026-04-13 EUR USD 1.1684',
    '2026-04-13 EUR IDR 20082.05',
  ]);
});

it('asks for dateOrder when day and month could be swapped', async () => {
  const text = plain('03/04/2026,EUR,USD,1.1');
  expect(await faultsIn(text)).toEqual([
    'line 2: "03/04/2026" may be 2026-04-03 or 2026-03-04: set dateOrder to day-first or month-first for this source',
  ]);
  expect(await ratesIn(text, { dateOrder: 'day-first' })).toEqual(['2026-04-03 EUR USD 1.1']);
  expect(await ratesIn(text, { dateOrder: 'month-first' })).toEqual(['2026-03-04 EUR USD 1.1']);
});

it('asks for decimalMark when a mark could be grouping', async () => {
  const text = 'Date;KRW\n2026-04-13;1,740';
  expect(await faultsIn(text)).toEqual([
    'line 2: "1,740" may be 1740 or 1.740: set decimalMark to point or comma for this source',
  ]);
  expect(await ratesIn(text, { decimalMark: 'point' })).toEqual(['2026-04-13 EUR KRW 1740']);
  expect(await ratesIn(text, { decimalMark: 'comma' })).toEqual(['2026-04-13 EUR KRW 1.740']);
  expect(await faultsIn('Date;USD;KRW\n2026-04-13;1,1684;1.740')).toEqual([expect.stringContaining('decimalMark')]);
});

it('takes the base of a wide table from the setting', async () => {
  const text = 'Date,EUR,USD\n2026-04-13,0.85,1';
  expect(await faultsIn(text)).toEqual([expect.stringMatching(/One EUR cannot be 0.85 EUR: set base/)]);
  expect(await ratesIn(text, { base: 'USD' })).toEqual(['2026-04-13 USD EUR 0.85']);
});

it('reports every fault with its line', async () => {
  const text = plain(
    '13/04/2026,EUR,USD,1.1',
    '2026-04-13,EUR,USD,1.2',
    '',
    '04/14/2026,EUR,USD,1.1',
    '2026-04-15,EUR,USD,1,1684',
    '2026-04-16,EUR,\x1b$,1.1',
    '2026-04-17,EUR',
  );
  expect(await faultsIn(text)).toEqual([
    'line 3: EUR to USD on 2026-04-13 is given as both 1.1 and 1.2: keep one',
    `line 5: "04/14/2026" is not day-first, as this source's dates are`,
    "line 6: The row has more than the header's 4 cells: put numbers that hold a comma in quotes",
    'line 7: "\\x1b$" is not a currency code, such as USD',
    "line 8: The row has 2 of the header's 4 cells: is the file cut short?",
  ]);
});

it('stops listing faults after twenty', async () => {
  const faults = await faultsIn(plain(...Array(500).fill('2026-04-13,EUR,USD,0')));
  expect(faults.slice(20)).toEqual(['Stopped after 20 faults']);
});

it('lets other work run while it reads a long file', async () => {
  const rows = Array.from({ length: 3000 }, (_, year) => `${1000 + year}-01-01,EUR,USD,1.5`);
  let turns = 0;
  let next = setImmediate(function count() {
    turns++;
    next = setImmediate(count);
  });
  expect(await ratesIn(plain(...rows))).toHaveLength(3000);
  clearImmediate(next);
  expect(turns).toBeGreaterThan(5);
});
