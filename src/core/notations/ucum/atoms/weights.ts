import { atom } from './row.js';

export const weights = () => [
  atom('[gr]', 'grain', '64.79891 mg'),
  atom('[lb_av]', 'pound', '7000 [gr]'),
  atom('[oz_av]', 'ounce', '[lb_av]/16'),
  atom('[dr_av]', 'dram', '[oz_av]/16'),
  atom('[scwt_av]', 'short hundredweight', '100 [lb_av]'),
  atom('[lcwt_av]', 'long hundredweight', '112 [lb_av]'),
  atom('[ston_av]', 'short ton', '20 [scwt_av]'),
  atom('[lton_av]', 'long ton', '20 [lcwt_av]'),
  atom('[stone_av]', 'stone', '14 [lb_av]'),
  atom('[pwt_tr]', 'pennyweight', '24 [gr]'),
  atom('[oz_tr]', 'troy ounce', '20 [pwt_tr]'),
  atom('[lb_tr]', 'troy pound', '12 [oz_tr]'),
  atom('[sc_ap]', "apothecaries' scruple", '20 [gr]'),
  atom('[dr_ap]', "apothecaries' dram", '3 [sc_ap]'),
  atom('[oz_ap]', "apothecaries' ounce", '8 [dr_ap]'),
  atom('[lb_ap]', "apothecaries' pound", '12 [oz_ap]'),
  atom('[oz_m]', 'metric ounce', '28 g'),
];
