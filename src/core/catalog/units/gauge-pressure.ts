import { from, unit } from '../declaration.js';
import { TRADE } from '../sources.js';

export const gaugePressure = [
  ...from(
    TRADE,
    [
      unit('psig', 'pound per square inch gauge', 'psi', {
        symbols: ['PSIG', 'psi(g)', 'psi (g)', 'psi g'],
        names: ['psi gauge', 'psi gage'],
        systems: ['us'],
      }),
      unit('barg', 'bar gauge', 'bar', {
        symbols: ['bar(g)', 'bar (g)', 'barG', 'bar g'],
        plural: 'bars gauge',
        names: ['bar gage'],
      }),
      unit('mbarg', 'millibar gauge', 'mbar', {
        symbols: ['mbar(g)', 'mbar (g)', 'mbar g', 'mbarG'],
        plural: 'millibars gauge',
        names: ['mbar gauge'],
      }),
      unit('Pag', 'pascal gauge', 'Pa', { symbols: ['Pa(g)', 'Pa (g)'], plural: 'pascals gauge' }),
      unit('kPag', 'kilopascal gauge', 'kPa', {
        symbols: ['kPa(g)', 'kPa (g)', 'kPaG', 'kPa g'],
        names: ['kPa gauge'],
        plural: 'kilopascals gauge',
      }),
      unit('MPag', 'megapascal gauge', 'MPa', {
        symbols: ['MPa(g)', 'MPa (g)', 'MPaG', 'MPa g'],
        names: ['MPa gauge'],
        plural: 'megapascals gauge',
      }),
      unit('atg', 'technical atmosphere gauge', 'at', {
        symbols: ['atü', 'kscg'],
        plural: 'technical atmospheres gauge',
      }),
    ],
    { origin: 'ambient' },
  ),
  ...from(TRADE, [
    unit('psid', 'pound per square inch differential', 'delta_psig', {
      symbols: ['PSID', 'psi(d)', 'psi (d)'],
      names: ['psi differential'],
      systems: ['us'],
    }),
    unit('bard', 'bar differential', 'delta_barg', {
      symbols: ['barD', 'bar(d)', 'bar (d)'],
      plural: 'bars differential',
    }),
    unit('mbard', 'millibar differential', 'delta_mbarg', {
      symbols: ['mbar(d)', 'mbar (d)'],
      plural: 'millibars differential',
    }),
    unit('kPad', 'kilopascal differential', 'delta_kPag', {
      symbols: ['kPaD', 'kPa(d)', 'kPa (d)'],
      plural: 'kilopascals differential',
    }),
  ]),
];
