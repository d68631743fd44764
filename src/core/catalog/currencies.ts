import { ACCOUNTING } from './currencies/accounting.js';
import { CIRCULATING } from './currencies/circulating.js';
import { WITHDRAWN } from './currencies/withdrawn.js';
import type { CurrencyDeclaration, RegionalDeclaration } from './declaration.js';

export const CURRENCIES: readonly CurrencyDeclaration[] = [...CIRCULATING, ...ACCOUNTING, ...WITHDRAWN];

/** Signs that several currencies share. */
export const CURRENCY_SIGNS: readonly RegionalDeclaration[] = [
  {
    symbol: '$',
    name: 'dollar',
    meanings: {
      USD: ['US', 'AS', 'BQ', 'EC', 'FM', 'GU', 'MH', 'MP', 'PA', 'PR', 'PW', 'SV', 'TC', 'TL', 'VG', 'VI'],
      CAD: ['CA'],
      AUD: ['AU', 'CC', 'CX', 'KI', 'NF', 'NR', 'TV'],
      NZD: ['NZ', 'CK', 'NU', 'PN', 'TK'],
      SGD: ['SG'],
      HKD: ['HK'],
      MXN: ['MX'],
      ARS: ['AR'],
      BBD: ['BB'],
      BMD: ['BM'],
      BND: ['BN'],
      BSD: ['BS'],
      BZD: ['BZ'],
      CLP: ['CL'],
      COP: ['CO'],
      CUP: ['CU'],
      DOP: ['DO'],
      FJD: ['FJ'],
      GYD: ['GY'],
      JMD: ['JM'],
      KYD: ['KY'],
      LRD: ['LR'],
      NAD: ['NA'],
      SBD: ['SB'],
      SRD: ['SR'],
      TTD: ['TT'],
      TWD: ['TW'],
      UYU: ['UY'],
      XCD: ['AG', 'AI', 'DM', 'GD', 'KN', 'LC', 'MS', 'VC'],
    },
  },
  { symbol: '¥', name: 'yen sign', symbols: ['￥'], meanings: { JPY: ['JP'], CNY: ['CN'] } },
  {
    symbol: 'kr',
    name: 'krona',
    plural: 'kronor',
    meanings: { SEK: ['SE'], NOK: ['NO', 'SJ'], DKK: ['DK', 'FO', 'GL'], ISK: ['IS'] },
  },
];
