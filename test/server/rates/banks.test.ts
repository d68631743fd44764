import { expect, it } from 'vitest';
import { planConfig } from '../../../src/schema/config-outside.js';
import { ratesIn } from './read.js';

const NORWAY = 'FREQ;Frekvens;BASE_CUR;QUOTE_CUR;TENOR;UNIT_MULT;Multiplikator;TIME_PERIOD;OBS_VALUE\n';
const ECB = 'KEY,FREQ,CURRENCY,CURRENCY_DENOM,EXR_TYPE,EXR_SUFFIX,TIME_PERIOD,OBS_VALUE,UNIT,UNIT_MULT\n';
const valute = (id, date) =>
  `<ValCurs Date="${date}"><Valute ID="${id}"><CharCode>JPY</CharCode><Nominal>100</Nominal><Value>55,840</Value></Valute></ValCurs>`;
const history = (id, date) =>
  `<ValCurs ID="${id}"><Record Date="${date}" Id="${id}"><Nominal>1</Nominal><Value>80,5</Value></Record></ValCurs>`;

it.each([
  [
    'Czech, in English',
    '02 Mar 2026 #42\nCountry|Currency|Amount|Code|Rate\nJapan|yen|100|JPY|13.054\nZimbabwe|dollar|1000|ZWL|0.000',
    ['2026-03-02 JPY CZK 13.054/100'],
  ],
  [
    'Czech, with a second table',
    '02.03.2000 #44\nzemě|měna|množství|kód|kurz\nUSA|dolar|1|USD|36,500\n\nzemě|denominace|množství|kód|poměr\nSRN|marka|1|DEM|18,200',
    ['2000-03-02 USD CZK 36.500', '2000-03-02 DEM CZK 18.200'],
  ],
  [
    'Czech year, whose header changes',
    'Datum|100 RUB|1 USD\n01.03.2022|21,500|22,800\nDatum|1 USD\n02.03.2022|23,200',
    ['2022-03-01 RUB CZK 21.500/100', '2022-03-01 USD CZK 22.800', '2022-03-02 USD CZK 23.200'],
  ],
  [
    'Czech, one currency',
    'Měna: TRY|Množství: 1\nDatum|Kurz\n01.03.2022|1,600\nMěna: TRY|Množství: 100\nDatum|Kurz\n02.03.2022|159,000',
    ['2022-03-01 TRY CZK 1.600', '2022-03-02 TRY CZK 159.000/100'],
  ],
  [
    'Czech XML',
    '<kurzy banka="CNB" datum="02.03.2026"><tabulka><radek kod="JPY" mnozstvi="100" kurz="13,054"/></tabulka></kurzy>',
    ['2026-03-02 JPY CZK 13.054/100'],
  ],
  [
    'Czech JSON',
    '{"rates":[{"validFor":"2026-03-02","order":100,"amount":100,"currencyCode":"JPY","rate":13.054}]}',
    ['2026-03-02 JPY CZK 13.054/100'],
  ],
  [
    'Polish table',
    '[{"table":"B","effectiveDate":"2026-03-04","rates":[{"code":"AFN","mid":0.056},{"code":"KWD","mid":12.01}]}]',
    ['2026-03-04 AFN PLN 0.056', '2026-03-04 KWD PLN 12.01'],
  ],
  [
    'Polish series',
    '{"table":"A","code":"USD","rates":[{"effectiveDate":"2026-03-02","mid":3.6},{"effectiveDate":"2026-03-03","mid":3.7}]}',
    ['2026-03-02 USD PLN 3.6', '2026-03-03 USD PLN 3.7'],
  ],
  [
    'Polish API XML',
    '<ExchangeRatesSeries><Code>USD</Code><Rates><Rate><EffectiveDate>2026-03-02</EffectiveDate><Mid>3.6</Mid></Rate></Rates></ExchangeRatesSeries>',
    ['2026-03-02 USD PLN 3.6'],
  ],
  [
    'Polish site XML',
    '<tabela_kursow><data_publikacji>2026-03-02</data_publikacji><pozycja><przelicznik>100</przelicznik><kod_waluty>JPY</kod_waluty><kurs_sredni>2,3010</kurs_sredni></pozycja></tabela_kursow>',
    ['2026-03-02 JPY PLN 2.3010/100'],
  ],
  [
    'Polish year',
    'data;1USD;100JPY;nr tabeli;\n;dolar;jen;\n20260302;3,6000;2,3010;41;\n\nkod ISO;USD;JPY;\nliczba jednostek;1;100;',
    ['2026-03-02 USD PLN 3.6000', '2026-03-02 JPY PLN 2.3010/100'],
  ],
  [
    'Canadian JSON',
    '{"observations":[{"d":"2026-03-02","FXMXNCAD":{"v":"0.079"},"V39079":{"v":"2.25"}},{"FXCADUSD":{"v":"0.73"},"d":"2026-03-03"}]}',
    ['2026-03-02 MXN CAD 0.079', '2026-03-03 CAD USD 0.73'],
  ],
  [
    'Canadian CSV',
    '"SERIES"\n"id","label"\n"FXMUSDCAD","USD/CAD"\n\n"OBSERVATIONS"\n"date","FXMUSDCAD","FXMVNDCAD"\n"2026-03-01","1.37",""',
    ['2026-03-01 USD CAD 1.37'],
  ],
  [
    'Russian, in Windows-1251',
    Buffer.from(valute('R01820', '02.03.2026').replace('<Value>', '<Name>\xc8\xe5\xed</Name><Value>'), 'latin1'),
    ['2026-03-02 JPY RUB 55.840/100'],
  ],
  ['Russian history', history('R01235', '02.03.2026'), ['2026-03-02 USD RUB 80.5']],
  ['Russian, in old roubles', history('R01235', '02.03.1992'), ['1992-03-02 USD RUR 80.5']],
  [
    'Romanian, with gold by the gram',
    `<DataSet><Body><OrigCurrency>RON</OrigCurrency>
      <Cube date="2026-03-02"><Rate currency="JPY" multiplier="100">2.7500</Rate><Rate currency="HRK">-</Rate></Cube>
      <Cube date="2026-03-03"><Rate currency="XAU">700.00</Rate></Cube></Body></DataSet>`,
    ['2026-03-02 JPY RON 2.7500/100', '2026-03-03 XAU RON 21772.43376'],
  ],
  [
    'Norwegian, without its indices',
    `${NORWAY}B;Virkedag;CHF;NOK;SP;2;Hundre;2026-03-02;1 230,45\nB;Virkedag;I44;NOK;SP;0;Enheter;2026-03-02;112,3`,
    ['2026-03-02 CHF NOK 1230.45/100'],
  ],
  ['ECB, daily', `${ECB}k,D,USD,EUR,SP00,A,2026-03-02,1.17,USD,0`, ['2026-03-02 EUR USD 1.17']],
  ['ECB, an average', `${ECB}k,Q,USD,EUR,SP00,A,2026-Q2,1.17,USD,0`, ['2026-04-01 EUR USD 1.17']],
  ['ECB, a closing rate', `${ECB}k,M,USD,EUR,SP00,E,2024-02,1.08,USD,0`, ['2024-02-29 EUR USD 1.08']],
  [
    'ECB, with names',
    'CURRENCY: Currency,TIME_PERIOD,OBS_VALUE\nUSD: US dollar,2025,1.13',
    ['2025-01-01 EUR USD 1.13'],
  ],
  [
    'ECB Data Portal',
    '"DATE","TIME PERIOD","US dollar/Euro (EXR.D.USD.EUR.SP00.A)"\n"2026-03-02","02 Mar 2026","1.17"',
    ['2026-03-02 EUR USD 1.17'],
  ],
  [
    'currencylayer',
    '{"timestamp":1776124799,"source":"USD","quotes":{"USDUSD":1,"USDEUR":0.85}}',
    ['2026-04-13 USD EUR 0.85'],
  ],
  ['currencylayer, a range', '{"source":"GBP","quotes":{"2026-03-02":{"GBPUSD":1.34}}}', ['2026-03-02 GBP USD 1.34']],
])('reads %s', async (_, content, rates) => {
  expect(await ratesIn(content)).toEqual(rates);
});

it("does not let settings overrule a bank's own spelling", async () => {
  const settings = { decimalMark: 'point', dateOrder: 'month-first' };
  expect(await ratesIn(valute('R01820', '02.03.2026'), settings)).toEqual(['2026-03-02 JPY RUB 55.840/100']);
});

it.each([
  ['[{"table":"C","effectiveDate":"2026-03-02","rates":[{"code":"USD","bid":3.5,"ask":3.6}]}]', /use table A or B/],
  ['data;1USD;nr tabeli\n20260302;3,5000;041/C/NBP/2026', /use table A or B/],
  ['date,FXUSDCAD,FXMEURCAD\n2026-03-01,1.37,1.6', /both "daily" and "monthly"/],
  [`${ECB}k,D,USD,EUR,SP00,A,2026-03-02,1.17,USD,0\nk,M,USD,EUR,SP00,A,2026-03,1.16,USD,0`, /"FREQ" is both/],
  [`${ECB}k,M,USD,EUR,SP00,A,2026-03,1.17,USD,0\nk,M,USD,EUR,SP00,E,2026-03,1.16,USD,0`, /"EXR_SUFFIX" is both/],
  [`${ECB}k,D,E03,EUR,EN00,A,2026-03-02,128.1,,0`, /EXR_TYPE is "EN00"/],
  [`${ECB}k,D,JPY,EUR,SP00,A,2026-03-02,1.83,JPY,2`, /UNIT_MULT is "2"/],
  ['BASE_CUR,QUOTE_CUR,TIME_PERIOD,OBS_VALUE\nJPY,NOK,2026-03-02,6.1', /Without UNIT_MULT/],
  ['REF_AREA,CURRENCY,TIME_PERIOD,OBS_VALUE\nJP,JPY,2026-03-02,156.1', /set base/],
  [valute('36', '02.03.2026'), /No known format/],
  [history('R09999', '02.03.2026'), /"R09999" on 2026-03-02 is not known/],
  [history('R01565', '02.03.1994'), /is not known/],
  ['{"date":"2026-03-02","source":"USD","quotes":{"EURGBP":0.87}}', /does not start with the source/],
])('refuses %j', async (content, message) => {
  await expect(ratesIn(content)).rejects.toThrow(message);
});

const planWith = (settings) => planConfig({ rates: [{ name: 'bank', file: 'spot.csv', ...settings }] });
const withColumns = (text, columns) => ratesIn(text, planWith({ base: 'GBP', columns }).sources[0].reading);

it('reads the columns that a source names, in either direction', async () => {
  const text =
    'SERIES,DESCRIPTION\nXUDLUSS,Dollar\n\nPeriod,XUDLUSS,Yen,Units per euro\n17 Mar 2026,1.3343,0.4713,1.15';
  expect(await withColumns(text, { USD: 'xudluss', 'GBP per 100 JPY': 'Yen' })).toEqual([
    '2026-03-17 GBP USD 1.3343',
    '2026-03-17 JPY GBP 0.4713/100',
  ]);
});

it('is not misled by a round rate in a column that it does not read', async () => {
  expect(await withColumns('Date,A,B\n2026-03-17,1.3,100\n2026-03-18,1.3,100.5', { USD: 'A' })).toHaveLength(2);
});

it.each([
  ['Date,A\n2026-03-17,1.3', { USD: 'A', EUR: 'B' }, /header has no "B"/],
  ['Date,A\n2026-03-17,1.3', { USD: 'C' }, /No CSV header has "C"/],
  ['Date,A,A\n2026-03-17,1.3,1.4', { USD: 'A' }, /heads two columns/],
  ['Date,A,Scale\n2026-03-17,1.3,100', { USD: 'A' }, /may scale/],
])('refuses %j with the columns %j', async (text, columns, message) => {
  await expect(withColumns(text, columns)).rejects.toThrow(message);
});

it.each([
  [{ columns: { USD: 'A' } }, /Set base/],
  [{ columns: { 'USD/GBP': 'A' } }, /neither a currency code nor a pair/],
  [{ columns: {} }, /at least one column/],
  [{ keep: true }, /only to a source with url/],
  [{ required: 'yes' }, /Expected true or false/],
  [{ lookBack: '30 kg' }, /not a time/],
])('refuses the settings %j', (settings, message) => {
  expect(planWith(settings).faults).toMatchObject([{ message: expect.stringMatching(message) }]);
});
