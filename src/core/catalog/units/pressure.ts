import { from, unit } from '../declaration.js';
import { SP_811, TRADE } from '../sources.js';

export const pressure = [
  ...from(SP_811, [
    unit('bar', 'bar', '100 kPa', {
      prefixes: ['nano', 'micro', 'milli', 'centi', 'deci', 'kilo', 'mega', 'giga'],
      ucum: 'bar',
    }),
    unit('atm', 'atmosphere', '101_325 Pa', {
      names: ['standard atmosphere'],
      prefixes: ['micro', 'milli'],
      ucum: 'atm',
    }),
    unit('psi', 'pound per square inch', 'lbf/in^2', {
      symbols: ['PSI', 'psia', 'PSIA', 'psi(a)', 'psi (a)'],
      names: ['pound-force per square inch', 'psi abs', 'psi absolute', 'pound per square inch absolute'],
      systems: ['us', 'imperial'],
      ucum: '[psi]',
    }),
    unit('ksi', 'kip per square inch', 'kip/in^2', { symbols: ['kpsi'], systems: ['us'] }),
    unit('psf', 'pound-force per square foot', 'lbf/ft^2', { systems: ['us', 'imperial'], ucum: '[lbf_av]/[ft_i]2' }),
    unit('Torr', 'torr', '1/760 atm', { symbols: ['torr'], prefixes: ['nano', 'micro', 'milli'] }),
    unit('at', 'technical atmosphere', 'kgf/cm^2', {
      names: ['atmosphere (technical)'],
      symbols: ['ksc', 'ata'],
      ucum: 'att',
    }),
    // Conventional columns: a fixed density under standard gravity.
    unit('mmHg', 'millimetre of mercury', '13.5951 g/cm^3 * g0 * mm', {
      symbols: ['mm Hg', 'mm_Hg'],
      names: ['millimetre Hg', 'mm of mercury', 'mm of Hg', 'mm mercury'],
      ucum: 'mm[Hg]',
    }),
    unit('cmHg', 'centimetre of mercury', '10 mmHg', {
      symbols: ['cm Hg'],
      ucum: 'cm[Hg]',
      names: ['cm of mercury', 'cm of Hg'],
    }),
    unit('μmHg', 'micron of mercury', '1/1000 mmHg', {
      symbols: ['umHg'],
      names: ['micrometre of mercury', 'micron Hg'],
      ucum: 'um[Hg]',
    }),
    unit('inHg', 'inch of mercury', 'mmHg in/mm', {
      symbols: ['in Hg', 'in_Hg', 'inHgA', 'inHg abs'],
      names: ['inch Hg', 'in of mercury', 'in of Hg', 'inch of Hg', 'inch mercury'],
      systems: ['us'],
      ucum: "[in_i'Hg]",
    }),
    unit('ftHg', 'foot of mercury', '12 inHg', { symbols: ['ft Hg'], names: ['ft of mercury'] }),
    unit('mmH2O', 'millimetre of water', 'g/cm^3 * g0 * mm', {
      symbols: ['mm H2O', 'mmWC', 'mmWG', 'mmAq', 'mm WC', 'mm wc', 'mm w.c.', 'mm WG', 'mm wg', 'mm w.g.'],
      ucum: 'mm[H2O]',
      names: ['mm of water', 'millimetre of water column'],
    }),
    unit('cmH2O', 'centimetre of water', '10 mmH2O', {
      symbols: ['cm H2O', 'cmWC'],
      ucum: 'cm[H2O]',
      names: ['cm of water', 'centimetre of water column'],
    }),
    unit('mH2O', 'metre of water', '1000 mmH2O', {
      symbols: ['m H2O', 'mWC', 'm WC', 'm wc'],
      ucum: 'm[H2O]',
      names: ['m of water', 'metre of water column', 'conventional metre of water'],
    }),
    unit('inH2O', 'inch of water', 'mmH2O in/mm', {
      symbols: [
        'in H2O',
        'inWC',
        'inwc',
        'in WC',
        'in wc',
        'inWG',
        'in wg',
        'iwc',
        'inAq',
        'in. w.c.',
        'in. W.C.',
        'in WG',
        'in. w.g.',
        'in. W.G.',
        'iwg',
      ],
      names: ['inch of water column', 'in of water', 'inch water column', 'inch water gauge', 'inch WC'],
      systems: ['us'],
      ucum: "[in_i'H2O]",
    }),
    unit('ftH2O', 'foot of water', '12 inH2O', {
      symbols: ['ft H2O', 'ftWC', 'ft WC', 'ft wc', 'ft w.c.', 'ft wg'],
      names: ['ft of water', 'foot of water column'],
      systems: ['us'],
    }),
  ]),
  ...from(
    SP_811,
    [
      // Real columns, at the temperature (°F, or °C for centimetres) that the symbol gives.
      unit('inHg_32', 'inch of mercury (32 °F)', '3386.38 Pa'),
      unit('inHg_60', 'inch of mercury (60 °F)', '3376.85 Pa'),
      unit('cmHg_0', 'centimetre of mercury (0 °C)', '1333.22 Pa'),
      unit('inH2O_39', 'inch of water (39.2 °F)', '249.082 Pa'),
      unit('inH2O_60', 'inch of water (60 °F)', '248.84 Pa'),
      unit('ftH2O_39', 'foot of water (39.2 °F)', '2988.98 Pa'),
      unit('cmH2O_4', 'centimetre of water (4 °C)', '98.0638 Pa'),
    ],
    { measured: true },
  ),
  ...from(TRADE, [
    unit('bara', 'bar absolute', 'bar', {
      prefixes: ['milli'],
      plural: 'bars absolute',
      symbols: ['barA', 'bar(a)', 'bar (a)'],
      names: ['bar abs'],
    }),
    unit('kPaa', 'kilopascal absolute', 'kPa', {
      symbols: ['kPa(a)', 'kPaA', 'kPa (a)', 'kPa abs'],
      plural: 'kilopascals absolute',
      names: ['kPa absolute'],
    }),
    unit('Paa', 'pascal absolute', 'Pa', { symbols: ['Pa(a)', 'Pa (a)', 'Pa abs'], plural: 'pascals absolute' }),
    unit('MPaa', 'megapascal absolute', 'MPa', {
      symbols: ['MPaA', 'MPa(a)', 'MPa (a)', 'MPa abs'],
      plural: 'megapascals absolute',
    }),
    unit('ksf', 'kip per square foot', 'kip/ft^2', { systems: ['us'] }),
    unit('tsi_US', 'short ton per square inch', 'tonf_US/in^2', { systems: ['us'] }),
    unit('tsi_imp', 'long ton per square inch', 'tonf_imp/in^2', { systems: ['imperial'] }),
    unit('osi', 'ounce-force per square inch', 'ozf/in^2', { systems: ['us'] }),
    unit('pz', 'pieze', 'sn/m^2', { names: ['pièze'] }),
    unit('msw', 'metre of seawater', '1/10 bar'),
    unit('fsw', 'foot of seawater', '1/33 atm'),
  ]),
  ...from(
    TRADE,
    [
      unit('ft_head', 'foot of head', 'ftH2O', { names: ['ft of head', 'ft head', 'foot head'] }),
      unit('m_head', 'metre of head', 'mH2O', { names: ['m of head', 'm head', 'metre head'] }),
    ],
    { assumed: 'Head is read as a column of water; for another liquid, multiply by its relative density.' },
  ),
];
