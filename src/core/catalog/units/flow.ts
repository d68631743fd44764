import { from, shorthand, unit } from '../declaration.js';
import { SP_811, TRADE } from '../sources.js';

export const flow = [
  ...from(SP_811, [
    shorthand('cfm', 'cubic foot per minute', 'ft^3/min', {
      symbols: ['CFM', 'acfm'],
      systems: ['us', 'imperial'],
      ucum: '[cft_i]/min',
    }),
    shorthand('cfs', 'cubic foot per second', 'ft^3/s', {
      symbols: ['CFS'],
      names: ['cusec'],
      systems: ['us', 'imperial'],
      ucum: '[cft_i]/s',
    }),
    unit('gpm_US', 'US gallon per minute', 'gal_US/min', {
      symbols: ['USgpm', 'US gpm'],
      systems: ['us'],
      ucum: '[gal_us]/min',
    }),
    unit('gpd_US', 'US gallon per day', 'gal_US/d', { systems: ['us'], ucum: '[gal_us]/d' }),
    unit('darcy', 'darcy', 'cP cm^2/(s atm)', { symbols: ['D'], prefixes: ['nano', 'micro', 'milli'] }),
    unit('rhe', 'rhe', '1/P'),
    unit('perm_0', 'perm (0 °C)', '5.721_35e-11 kg/(Pa s m^2)', { measured: true }),
    unit('perm_23', 'perm (23 °C)', '5.745_25e-11 kg/(Pa s m^2)', { measured: true }),
    unit('perm_in_0', 'perm inch (0 °C)', 'perm_0 in'),
    unit('perm_in_23', 'perm inch (23 °C)', 'perm_23 in'),
  ]),
  ...from(TRADE, [
    unit('gph_US', 'US gallon per hour', 'gal_US/h', { systems: ['us'], ucum: '[gal_us]/h' }),
    unit('mgd_US', 'million US gallons per day', '1e6 gal_US/d', { systems: ['us'] }),
    unit('gpm_imp', 'imperial gallon per minute', 'gal_imp/min', {
      symbols: ['igpm', 'IGPM'],
      systems: ['imperial'],
      ucum: '[gal_br]/min',
    }),
    unit('gph_imp', 'imperial gallon per hour', 'gal_imp/h', {
      symbols: ['igph'],
      systems: ['imperial'],
      ucum: '[gal_br]/h',
    }),
    unit('gpd_imp', 'imperial gallon per day', 'gal_imp/d', {
      symbols: ['igpd'],
      systems: ['imperial'],
      ucum: '[gal_br]/d',
    }),
    unit('mgd_imp', 'million imperial gallons per day', '1e6 gal_imp/d', { symbols: ['MIGD'], systems: ['imperial'] }),
    shorthand('cfh', 'cubic foot per hour', 'ft^3/h', {
      symbols: ['CFH'],
      systems: ['us', 'imperial'],
      ucum: '[cft_i]/h',
    }),
    unit('lps', 'litre per second', 'L/s', { symbols: ['Lps', 'LPS'], ucum: 'L/s' }),
    unit('lpm', 'litre per minute', 'L/min', { symbols: ['Lpm', 'LPM'], ucum: 'L/min' }),
    unit('lph', 'litre per hour', 'L/h', { symbols: ['Lph', 'LPH'], ucum: 'L/h' }),
    unit('MLD', 'megalitre per day', 'ML/d', { ucum: 'ML/d' }),
    unit('cumec', 'cumec', 'm^3/s', { ucum: 'm3/s' }),
    shorthand('cmh', 'cubic metre per hour', 'm^3/h', { symbols: ['CMH'], ucum: 'm3/h' }),
    unit('bpd', 'barrel per day', 'bbl/d', { symbols: ['BPD', 'bopd', 'BOPD'], ucum: '[bbl_us]/d' }),
    unit('sverdrup', 'sverdrup', '1e6 m^3/s'),
    unit('tph', 'tonne per hour', 't/h', { ucum: 't/h' }),
    unit('pcf', 'pound per cubic foot', 'lb/ft^3', { systems: ['us'], ucum: '[lb_av]/[cft_i]' }),
    unit('ppg', 'pound per US gallon', 'lb/gal_US', { systems: ['us'], ucum: '[lb_av]/[gal_us]' }),
    unit('perm', 'US perm', 'gr/(h ft^2 inHg)', { systems: ['us'] }),
    unit('Pas', 'pascal second', 'Pa s', { names: ['poiseuille'], prefixes: ['micro', 'milli'], ucum: 'Pa.s' }),
    unit('reyn', 'reyn', 'psi s', { prefixes: ['micro'] }),
    unit('lusec', 'lusec', 'L μmHg/s'),
  ]),
  ...from(
    TRADE,
    [
      unit('scf', 'standard cubic foot', 'atm ft^3/(molar_gas_constant * (459.67 + 60) °R)', { symbols: ['SCF'] }),
      unit('scfm', 'standard cubic foot per minute', 'scf/min', { symbols: ['SCFM'] }),
      unit('scfh', 'standard cubic foot per hour', 'scf/h', { symbols: ['SCFH'] }),
      unit('MMscfd', 'million standard cubic feet per day', '1e6 scf/d', {
        symbols: ['MMSCFD'],
        plural: 'million standard cubic feet per day',
      }),
    ],
    { assumed: 'A standard cubic foot is read as the amount of ideal gas that fills it at 60 °F and 1 atm.' },
  ),
  ...from(
    TRADE,
    [
      unit('Ncm_gas', 'normal cubic metre', 'atm m^3/(molar_gas_constant * 273.15 K)'),
      unit('slm', 'standard litre per minute', 'Ncm_gas L/(m^3 min)', { symbols: ['slpm', 'SLPM', 'SLM'] }),
      unit('sccm', 'standard cubic centimetre per minute', '1/1000 slm', { symbols: ['SCCM'] }),
    ],
    { assumed: 'A standard volume is read as the amount of ideal gas that fills it at 0 °C and 1 atm.' },
  ),
];
