import { atom, metric } from './row.js';

export const clinical = () => [
  ...metric([
    atom('m[H2O]', 'metre of water', '9.80665 kPa'),
    atom('m[Hg]', 'metre of mercury', '133.322 kPa'),
    atom('eq', 'equivalent', 'mol'),
    atom('osm', 'osmole', 'mol'),
    atom('g%', 'gram percent', 'g/dl'),
    atom('kat', 'katal', 'mol/s'),
    atom('U', 'enzyme unit', 'umol/min'),
  ]),
  atom("[in_i'H2O]", 'inch of water', 'm[H2O].[in_i]/m'),
  atom("[in_i'Hg]", 'inch of mercury', 'm[Hg].[in_i]/m'),
  atom('[PRU]', 'peripheral resistance unit', 'mm[Hg].s/ml'),
  atom("[wood'U]", 'Wood unit', 'mm[Hg].min/L'),
  atom('[diop]', 'dioptre', '/m'),
  atom('[mesh_i]', 'mesh', '/[in_i]'),
  atom('[Ch]', 'French gauge', 'mm/3'),
  atom('[drp]', 'drop', 'ml/20'),
  atom("[hnsf'U]", 'Hounsfield unit', '1'),
  atom('[MET]', 'metabolic equivalent', '3.5 mL/min/kg'),
  atom('[S]', 'svedberg', '10*-13.s'),
  atom('[HPF]', 'high-power field', '1'),
  atom('[LPF]', 'low-power field', '100'),
];
