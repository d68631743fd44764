import { from, percentBy, shorthand, unit } from '../declaration.js';
import { CLDR, REC_20, TRADE, TRADITION, UCUM } from '../sources.js';

const OF_GAS = { kinds: ['gas volume'] } as const;

export const ratio = [
  ...from(UCUM, [
    unit('%', 'percent', '1/100', {
      symbols: ['pct'],
      names: ['per cent'],
      plural: 'percent',
      ucum: '%',
    }),
    unit('‰', 'per mille', '1/1000', {
      names: ['permille', 'per mil', 'part per thousand', 'permil'],
      plural: 'per mille',
      ucum: '[ppth]',
    }),
  ]),
  ...from(UCUM, [
    unit('ppm', 'part per million', '1e-6', { symbols: ['PPM'], ucum: '[ppm]' }),
    unit('ppb', 'part per billion', '1e-9', { symbols: ['PPB'], ucum: '[ppb]' }),
    unit('pptr', 'part per trillion', '1e-12', { ucum: '[pptr]' }),
    shorthand('ppt', 'part per trillion', 'pptr', {
      ucum: '[pptr]',
      assumed: 'ppt is read as parts per trillion (pptr); write ‰ for parts per thousand, as in salinity.',
    }),
    unit('karat', 'karat', '1/24', { ucum: '[car_Au]' }),
  ]),
  ...from(CLDR, [unit('‱', 'permyriad', '1e-4', { names: ['per myriad'], plural: 'permyriad' })]),
  ...from(TRADE, [
    unit('bp', 'basis point', '1/100 %'),
    unit('pcm', 'per cent mille', '1e-5', { plural: 'per cent mille' }),
    unit('pphm', 'part per hundred million', '1e-8'),

    unit('pct_point', 'percentage point', '%', { names: ['percent point'] }),
    unit('ppq', 'part per quadrillion', '1e-15'),
    unit('microstrain', 'microstrain', '1e-6', { symbols: ['με', 'ustrain'], plural: 'microstrain' }),
  ]),
  ...from(TRADE, [
    unit('pct_mass', 'percent by mass', 'cg/g', {
      symbols: [
        'wt%',
        'wt %',
        'wt.%',
        '%wt',
        '% wt',
        'mass%',
        '% mass',
        '% by weight',
        '% by mass',
        ...percentBy('w/w'),
        ...percentBy('m/m'),
      ],
      names: ['percent by weight', 'mass percent', 'weight percent', 'percent weight'],
      plural: 'percent by mass',
    }),
    unit('pct_volume', 'percent by volume', 'cL/L', {
      symbols: ['vol%', 'vol %', '%vol', '% vol', '% by volume', ...percentBy('v/v')],
      names: ['volume percent', 'percent volume'],
      plural: 'percent by volume',
    }),
    unit('pct_amount', 'mole percent', '10 mmol/mol', {
      symbols: ['mol%', 'mol %', 'at%', 'at.%'],
      names: ['atom percent', 'atomic percent'],
      plural: 'mole percent',
    }),
    unit('ppmv', 'part per million by volume', 'μL/L', OF_GAS),
    unit('ppmw', 'part per million by mass', 'mg/kg', { names: ['part per million by weight'] }),
    unit('ppbv', 'part per billion by volume', 'nL/L', OF_GAS),
    unit('pptv', 'part per trillion by volume', 'pL/L', OF_GAS),
  ]),
  ...from(TRADITION, [
    unit('piece', 'piece', '1', { symbols: ['pcs', 'ea'], names: ['each', 'count'] }),
    unit('pair', 'pair', '2'),
    unit('doz', 'dozen', '12', { plural: 'dozen' }),
    unit('bakers_doz', "baker's dozen", '13', { plural: "baker's dozen" }),
    unit('score', 'score', '20', { plural: 'score' }),
    unit('gross', 'gross', '12 doz'),
    unit('great_gross', 'great gross', '12 gross'),
    unit('quire', 'quire', '25'),
    unit('ream', 'ream', '20 quire'),

    unit('thousand', 'thousand', '1e3', { plural: 'thousand' }),
    unit('million', 'million', '1e6', { plural: 'million' }),
    unit('billion', 'billion', '1e9', { plural: 'billion' }),

    unit('trillion', 'trillion', '1e12', { plural: 'trillion' }),
    unit('quadrillion', 'quadrillion', '1e15', { plural: 'quadrillion' }),
    unit('lakh', 'lakh', '1e5'),
    unit('crore', 'crore', '100 lakh'),
  ]),
  ...from(REC_20, [
    unit('one', 'one', '1', { names: ['unitless', 'dimensionless'], plural: 'one' }),
    unit('hundred', 'hundred', '100', { plural: 'hundred' }),
    unit('milliard', 'milliard', '1e9', { plural: 'milliard' }),
    unit('ppht', 'part per hundred thousand', '1e-5'),
  ]),
];
