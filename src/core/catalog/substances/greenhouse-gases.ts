import { GWP_REPORTS } from '../../base/options.js';
import { AR6_METRICS, GHG_PROTOCOL, GWP_TABLE } from '../sources.js';
import { compound, gas, substance, type Traits } from './row.js';

/** What greenhouse gases are converted to. Its name is the label that results have. */
export const CO2E = 'CO2e';

/** `potentials` are those of AR4, AR5 and AR6 over 100 years, with a dash where a report has none. */
function warming(potentials: string, source: string): Traits {
  const values = potentials.split(' ');
  const entries = GWP_REPORTS.map((report, place) => [report, values[place]]);
  return { gwp: Object.fromEntries(entries.filter(([, value]) => value !== '-')), source };
}

/** HFC-134a is also R-134a, and a code may be written without its hyphens. */
function withCodes(names: string): string {
  const refrigerant = /^(?:H?CFC|[HP]FC|HFO)(-\d+[a-z]*)(?:\||$)/.exec(names)?.[1];
  const listed = [...names.split('|'), ...(refrigerant ? [`R${refrigerant}`] : [])];
  const joined = listed.filter((name) => /-.*\d/.test(name)).map((name) => name.replace(/[- ]/g, ''));
  return [...listed, ...joined].join('|');
}

const gaseous = (names: string, formula: string, potentials: string, source = GWP_TABLE) =>
  gas(withCodes(names), formula, warming(potentials, source));

/** It may be a liquid in a room, so a volume of it is not taken for vapour unless `conditions` are given. */
const volatile = (names: string, formula: string, potentials: string, source = GWP_TABLE) =>
  compound(`${withCodes(names)}|${formula}`, formula, warming(potentials, source));

const blend = (names: string, potentials: string) =>
  substance(withCodes(names), warming(potentials, `the mean by mass of its parts in ${GWP_TABLE}`));

export const greenhouseGases = [
  compound(
    `${CO2E}|CO2eq|CO2-eq|CO2-e|CO2-equiv|CO2 equivalent|carbon dioxide equivalent`,
    'CO2',
    warming('1 1 1', 'IPCC'),
  ),
  gaseous('carbon dioxide|R-744', 'CO2', '1 1 1', 'IPCC'),
  gaseous('methane', 'CH4', '25 28 27.9'),
  gaseous('nitrous oxide', 'N2O', '298 265 273'),
  gaseous('sulfur hexafluoride|sulphur hexafluoride', 'SF6', '22800 23500 25200'),
  gaseous('nitrogen trifluoride', 'NF3', '17200 16100 17400'),
  gaseous('sulfuryl fluoride', 'SO2F2', '- 4090 4630'),
  gaseous('trifluoromethyl sulfur pentafluoride', 'SF5CF3', '17700 17400 18500'),
  gaseous('methyl bromide', 'CH3Br', '5 2 2.43'),
  gaseous('methyl chloride', 'CH3Cl', '13 12 5.54'),
  gaseous('CFC-11', 'CCl3F', '4750 4660 6230'),
  gaseous('CFC-12', 'CCl2F2', '10900 10200 12500'),
  gaseous('CFC-13', 'CClF3', '14400 13900 16200'),
  gaseous('CFC-114', 'CClF2CClF2', '10000 8590 9430'),
  gaseous('CFC-115', 'CClF2CF3', '7370 7670 9600'),
  gaseous('Halon-1201', 'CHBrF2', '- 376 380'),
  gaseous('Halon-1202', 'CBr2F2', '- - 216'),
  gaseous('Halon-1211', 'CBrClF2', '1890 1750 1930'),
  gaseous('Halon-1301', 'CBrF3', '7140 6290 7200'),
  gaseous('HCFC-21', 'CHCl2F', '- 148 160'),
  gaseous('HCFC-22', 'CHClF2', '1810 1760 1960'),
  gaseous('HCFC-124', 'CHClFCF3', '609 527 597'),
  gaseous('HCFC-142b', 'CH3CClF2', '2310 1980 2300'),
  gaseous('HFC-23', 'CHF3', '14800 12400 14600'),
  gaseous('HFC-32', 'CH2F2', '675 677 771'),
  gaseous('HFC-41', 'CH3F', '- 116 135'),
  gaseous('HFC-125', 'CHF2CF3', '3500 3170 3740'),
  gaseous('HFC-134', 'CHF2CHF2', '- 1120 1260'),
  gaseous('HFC-134a', 'CH2FCF3', '1430 1300 1530'),
  gaseous('HFC-143', 'CH2FCHF2', '- 328 364'),
  gaseous('HFC-143a', 'CH3CF3', '4470 4800 5810'),
  gaseous('HFC-152', 'CH2FCH2F', '- 16 21.5'),
  gaseous('HFC-152a', 'CH3CHF2', '124 138 164'),
  gaseous('HFC-161', 'CH3CH2F', '- 4 4.84'),
  gaseous('HFC-227ea', 'CF3CHFCF3', '3220 3350 3600'),
  gaseous('HFC-236cb', 'CH2FCF2CF3', '- 1210 1350'),
  gaseous('HFC-236ea', 'CHF2CHFCF3', '- 1330 1500'),
  gaseous('HFC-236fa', 'CF3CH2CF3', '9810 8060 8690'),
  gaseous('HFC-245fa', 'CHF2CH2CF3', '1030 858 962'),
  gaseous('PFC-14|tetrafluoromethane', 'CF4', '7390 6630 7380'),
  gaseous('PFC-116|hexafluoroethane', 'C2F6', '12200 11100 12400'),
  gaseous('PFC-218', 'C3F8', '8830 8900 9290'),
  gaseous('PFC-318|c-C4F8', 'C4F8', '10300 9540 10200'),
  gaseous('PFC-31-10', 'C4F10', '8860 9200 10000'),
  gaseous('c-C3F6', '(CF2)3', '- 9200 -'),
  gaseous('HFE-125', 'CHF2OCF3', '14900 12400 14300'),
  gaseous('HFE-134', 'CHF2OCHF2', '6320 5560 6630'),
  gaseous('HFE-143a', 'CH3OCF3', '756 523 616'),
  gaseous('HFE-227ea', 'CF3CHFOCF3', '- 6450 7520'),
  volatile('carbon tetrachloride', 'CCl4', '1400 1730 2200'),
  volatile('methyl chloroform', 'CH3CCl3', '146 160 161'),
  volatile('chloroform', 'CHCl3', '- 16 20.6'),
  volatile('dichloromethane|methylene chloride', 'CH2Cl2', '8.7 9 11.2'),
  volatile('CFC-113', 'CCl2FCClF2', '6130 5820 6520'),
  volatile('Halon-2402', 'CBrF2CBrF2', '1640 1470 2170'),
  volatile('HCFC-123', 'CHCl2CF3', '77 79 90.4'),
  volatile('HCFC-141b', 'CH3CCl2F', '725 782 860'),
  volatile('HCFC-225ca', 'CHCl2CF2CF3', '122 127 137'),
  volatile('HCFC-225cb', 'CHClFCF2CClF2', '595 525 568'),
  volatile('HFC-245ca', 'CH2FCF2CHF2', '- 716 787'),
  volatile('HFC-365mfc', 'CH3CF2CH2CF3', '794 804 914'),
  volatile('HFC-43-10mee', 'CF3CHFCHFCF2CF3', '1640 1650 1600'),
  volatile('PFC-41-12', 'C5F12', '9160 8550 9220'),
  volatile('PFC-51-14', 'C6F14', '9300 7910 8620'),
  volatile('PFC-61-16', 'C7F16', '- 7820 8410'),
  volatile('PFC-71-18', 'C8F18', '- 7620 8260'),
  volatile('PFC-91-18', 'C10F18', '- 7190 7480'),
  volatile('PFPMIE', 'CF3OCF(CF3)CF2OCF2OCF3', '10300 9710 10300'),
  volatile('HCFE-235da2|isoflurane', 'CHF2OCHClCF3', '350 491 539'),
  volatile('HFE-236ca12|HG10', 'CHF2OCF2OCHF2', '2800 5350 6060'),
  volatile('HFE-236ea2|desflurane', 'CHF2OCHFCF3', '- 1790 2590'),
  volatile('HFE-236fa', 'CF3CH2OCF3', '- 979 1100'),
  volatile('HFE-245cb2', 'CF3CF2OCH3', '708 654 747'),
  volatile('HFE-245fa1', 'CHF2CH2OCF3', '- 828 934'),
  volatile('HFE-245fa2', 'CHF2OCH2CF3', '659 812 878'),
  volatile('HFE-263fb2', 'CF3CH2OCH3', '- 1 -'),
  volatile('HFE-329mcc2', 'CHF2CF2OCF2CF3', '- 3070 3770'),
  volatile('HFE-338mcf2', 'CF3CH2OCF2CF3', '- 929 1040'),
  volatile('HFE-338pcc13|HG01', 'CHF2OCF2CF2OCHF2', '1500 2910 3320'),
  volatile('HFE-347mcc3', 'CH3OCF2CF2CF3', '575 530 576'),
  volatile('HFE-347mcf2', 'CHF2CH2OCF2CF3', '- 854 963'),
  volatile('HFE-347pcf2', 'CHF2CF2OCH2CF3', '580 889 980'),
  volatile('HFE-356mec3', 'CH3OCF2CHFCF3', '- 387 264'),
  volatile('HFE-356pcc3', 'CH3OCF2CF2CHF2', '110 413 277'),
  volatile('HFE-356pcf2', 'CHF2CH2OCF2CHF2', '- 719 831'),
  volatile('HFE-356pcf3', 'CHF2OCH2CF2CHF2', '- 446 484'),
  volatile('HFE-365mcf3', 'CF3CF2CH2OCH3', '- - 1.6'),
  volatile('HFE-374pc2', 'CHF2CF2OCH2CH3', '- 627 12.5'),
  volatile('HFE-43-10pccc124|H-Galden 1040x', 'CHF2OCF2OCF2CF2OCHF2', '1870 2820 3220'),
  volatile('HFE-569sf2|HFE-7200', 'C4F9OC2H5', '59 57 60.7'),

  // Only AR6 splits methane in its main table. AR5 gives the fossil figure beside the usual one.
  gaseous('fossil methane', 'CH4', '25 30 29.8', GHG_PROTOCOL),
  gaseous('non-fossil methane|biogenic methane', 'CH4', '25 28 27', GHG_PROTOCOL),

  gaseous('HFO-1234yf', 'CF3CFCH2', '- - 0.501', AR6_METRICS),
  gaseous('HFO-1234ze', 'CF3CHCHF', '- - 1.37', AR6_METRICS),
  volatile('dibromomethane', 'CH2Br2', '- - 1.51', AR6_METRICS),
  volatile('HFE-254cb1|HFE-254cb2', 'CH3OCF2CHF2', '- - 328', AR6_METRICS),
  volatile('HFE-338mmz1', '(CF3)2CHOCHF2', '- - 3040', AR6_METRICS),
  volatile('HFE-347mmy1', '(CF3)2CFOCH3', '- - 392', AR6_METRICS),
  volatile('HFE-347mmz1|sevoflurane', '(CF3)2CHOCH2F', '- - 195', AR6_METRICS),
  volatile('HFE-356mmz1', '(CF3)2CHOCH3', '- - 8.13', AR6_METRICS),
  volatile('HFE-449s1|HFE-7100', 'C4F9OCH3', '- - 460', AR6_METRICS),
  volatile('hexafluoroisopropanol|HFIP', '(CF3)2CHOH', '- - 206', AR6_METRICS),
  volatile('pentafluoropropanol', 'CF3CF2CH2OH', '- - 34.3', AR6_METRICS),
  volatile('octafluorocyclopentanol', '(CF2)4CH(OH)', '- - 13.6', AR6_METRICS),

  blend('R-404A', '3921.6 3942.8 4728'),
  blend('R-407A', '2107 1923.4 2262.2'),
  blend('R-407C', '1773.85 1624.21 1907.93'),
  blend('R-410A', '2087.5 1923.5 2255.5'),
  blend('R-507A|R-507', '3985 3985 4775'),
];
