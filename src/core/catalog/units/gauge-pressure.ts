import { from, unit } from '../declaration.js';
import { TRADE } from '../sources.js';

export const gaugePressure = [
  ...from(
    TRADE,
    [
      unit('psig', 'pound per square inch gauge', 'psi', {
        symbols: ['PSIG', 'psi(g)', 'psi (g)'],
        names: ['psi gauge', 'psi gage'],
        systems: ['us'],
      }),
      unit('barg', 'bar gauge', 'bar', { symbols: ['bar(g)', 'bar (g)', 'barG'], plural: 'bars gauge' }),
      unit('mbarg', 'millibar gauge', 'mbar', { symbols: ['mbar(g)', 'mbar (g)'], plural: 'millibars gauge' }),
      unit('Pag', 'pascal gauge', 'Pa', { symbols: ['Pa(g)', 'Pa (g)'], plural: 'pascals gauge' }),
      unit('kPag', 'kilopascal gauge', 'kPa', {
        symbols: ['kPa(g)', 'kPa (g)', 'kPaG'],
        names: ['kPa gauge'],
        plural: 'kilopascals gauge',
      }),
      unit('MPag', 'megapascal gauge', 'MPa', {
        symbols: ['MPa(g)', 'MPa (g)', 'MPaG'],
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
];
