import { atom, base, metric } from './row.js';

export const other = () => [
  ...metric([
    atom('st', 'stere', 'm3'),
    atom('mho', 'mho', 'S'),
    atom('bit', 'bit', base('information'), { prefixes: ['multiples', 'binary'] }),
    atom('By', 'byte', '8 bit', { prefixes: ['multiples', 'binary'] }),
    atom('Bd', 'baud', '/s', { prefixes: ['multiples'] }),
  ]),
  atom('Ao', 'ångström', '0.1 nm'),
  atom('b', 'barn', '100 fm2'),
  atom('att', 'technical atmosphere', 'kgf/cm2'),
  atom('[psi]', 'pound per square inch', '[lbf_av]/[in_i]2'),
  atom('circ', 'revolution', '2 [pi].rad'),
  atom('sph', 'sphere', '4 [pi].sr'),
  atom('[car_m]', 'carat', '0.2 g'),
  atom('[car_Au]', 'karat', '1/24'),
  atom('[smoot]', 'smoot', '67 [in_i]'),
  atom('[NTU]', 'nephelometric turbidity unit', '1'),
  atom('[FNU]', 'formazin nephelometric unit', '1'),
];
