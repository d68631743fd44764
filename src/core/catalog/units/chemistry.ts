import { from, percentBy, unit } from '../declaration.js';
import { CODATA, GNU_UNITS, TRADE, UCUM } from '../sources.js';

export const chemistry = [
  ...from(GNU_UNITS, [
    unit('M', 'molar', 'mol/L', { prefixes: ['submultiples'], plural: 'molar', ucum: 'mol/L' }),
    unit('molal', 'molal', 'mol/kg', { prefixes: ['micro', 'milli'], plural: 'molal', ucum: 'mol/kg' }),
    unit('U', 'enzyme unit', 'μmol/min', { prefixes: ['milli', 'kilo', 'micro'], ucum: 'U' }),
    unit('entity', 'elementary entity', '1/avogadro_constant', { symbols: ['molec'], names: ['molecule', 'atom'] }),
    unit('debye', 'debye', '1e-21 C m^2/(c s)'),
    unit('svedberg', 'svedberg', '1e-13 s', { ucum: '[S]' }),
    unit('amg', 'amagat', 'atm/(molar_gas_constant * 273.15 K)', { kinds: [] }),
  ]),
  ...from(UCUM, [
    unit('Eq', 'equivalent', 'mol', {
      symbols: ['eq'],
      prefixes: ['micro', 'milli'],
      kinds: ['equivalents'],
      ucum: 'eq',
      names: ['gram equivalent'],
    }),
    unit('Osm', 'osmole', 'mol', {
      symbols: ['osm', 'Osmol', 'osmol'],
      prefixes: ['milli'],
      ucum: 'osm',
      kinds: ['osmoles'],
    }),
    unit('PRU', 'peripheral resistance unit', 'mmHg s/mL', { ucum: '[PRU]' }),
    unit('WU', 'Wood unit', 'mmHg min/L', { ucum: "[wood'U]" }),
    unit('MET', 'metabolic equivalent', '3.5 mL/(min kg)', { ucum: '[MET]' }),
    // The base is UCUM's, so that the two notations convert. Each substance has its own mass to the unit.
    unit('IU', 'international unit', { base: '[iU]' }, { prefixes: ['micro', 'milli', 'kilo', 'mega'], ucum: '[IU]' }),
  ]),
  ...from(TRADE, [
    unit('lbmol', 'pound-mole', 'mol lb/g', { symbols: ['lb-mol'], systems: ['us'], names: ['lbmole', 'lb-mole'] }),
    unit('kgmol', 'kilogram-mole', 'kmol', { symbols: ['kg-mol'], ucum: 'kmol', names: ['kgmole', 'kg-mole'] }),
    unit('gmol', 'gram-mole', 'mol', {
      symbols: ['g-mol'],
      ucum: 'mol',
      names: ['gmole', 'g-mole', 'gm-mole', 'gram-atom', 'gram-molecule'],
    }),
    unit('DU', 'Dobson unit', '0.01 mm amg', { names: ['dobson'] }),
    unit('langmuir', 'langmuir', '1e-6 Torr s'),
    unit('barrer', 'barrer', '1e-10 amg cm^3 cm/(cm^2 s cmHg)'),
    unit('gpg', 'grain per US gallon', 'gr/gal_US', { systems: ['us'] }),
    unit('mg%', 'milligram percent', 'mg/dL', { plural: 'milligrams percent', ucum: 'mg/dL' }),
    unit('g%', 'gram percent', 'g/dL', {
      plural: 'grams percent',
      ucum: 'g%',
      symbols: ['gm%', 'gms%', ...percentBy('w/v'), ...percentBy('m/v')],
    }),
  ]),
  ...from(CODATA, [
    unit('Eh', 'hartree', 'hartree_energy', {
      symbols: ['E_h'],
      prefixes: ['micro', 'milli'],
      kinds: ['energy'],
    }),
    unit('Ry', 'rydberg', '1/2 Eh'),
    unit('bohr', 'bohr', 'bohr_radius'),
    unit('xu_Cu', 'copper x unit', '1.002_076_97e-13 m', { measured: true }),
    unit('xu_Mo', 'molybdenum x unit', '1.002_099_52e-13 m', { measured: true }),
  ]),
];
