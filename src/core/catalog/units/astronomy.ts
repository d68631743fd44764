import { from, unit } from '../declaration.js';
import { ALMANAC, IAU, TRADE } from '../sources.js';

export const astronomy = [
  ...from(IAU, [
    unit('au', 'astronomical unit', '149_597_870_700 m', { symbols: ['AU', 'ua'], systems: ['si'], ucum: 'AU' }),
    unit('ly', 'light-year', 'c a_j', {
      symbols: ['lyr'],
      names: ['lightyear'],
      prefixes: ['kilo', 'mega', 'giga'],
      kinds: [],
      ucum: '[ly]',
    }),
    unit('pc', 'parsec', '(648_000/pi) au', { prefixes: ['milli', 'kilo', 'mega', 'giga'], ucum: 'pc' }),
    // Nominal values, exact by resolution.
    unit('R_sun', 'solar radius', '6.957e8 m', { symbols: ['Rsun'], plural: 'solar radii' }),
    unit('L_sun', 'solar luminosity', '3.828e26 W', { symbols: ['Lsun'] }),
    unit('R_earth', 'Earth radius', '6.3781e6 m', { symbols: ['Rearth'], plural: 'Earth radii' }),
    unit('R_jup', 'Jupiter radius', '7.1492e7 m', { symbols: ['Rjup'], plural: 'Jupiter radii' }),
    unit('M_sun', 'solar mass', '(1.327_124_4e20 m^3/s^2)/newtonian_constant_of_gravitation', {
      symbols: ['Msun'],
      plural: 'solar masses',
      measured: true,
    }),
    unit('M_earth', 'Earth mass', '(3.986_004e14 m^3/s^2)/newtonian_constant_of_gravitation', {
      symbols: ['Mearth'],
      plural: 'Earth masses',
      measured: true,
    }),
    unit('M_jup', 'Jupiter mass', '(1.266_865_3e17 m^3/s^2)/newtonian_constant_of_gravitation', {
      symbols: ['Mjup'],
      plural: 'Jupiter masses',
      measured: true,
    }),
  ]),
  ...from(TRADE, [
    unit('light_s', 'light-second', 'c s'),
    unit('light_min', 'light-minute', 'c min'),
    unit('light_h', 'light-hour', 'c h'),
    unit('light_d', 'light-day', 'c d'),
    unit('LD', 'lunar distance', '384_399 km', { measured: true }),
    unit('siriometer', 'siriometre', '1e6 au'),
    unit('cy_j', 'Julian century', '100 a_j'),
    unit('Jy', 'jansky', '1e-26 W/(m^2 Hz)', { prefixes: ['nano', 'micro', 'milli', 'kilo', 'mega'], kinds: [] }),
    unit('sfu', 'solar flux unit', '1e4 Jy'),
  ]),
  ...from(
    ALMANAC,
    [
      unit('a_t', 'tropical year', '365.242_19 d', { names: ['solar year', 'year (tropical)'], ucum: 'a_t' }),
      unit('a_sid', 'sidereal year', '365.256_363 d', { names: ['year (sidereal)'] }),
      unit('a_anom', 'anomalistic year', '365.259_636 d'),
      unit('a_ecl', 'eclipse year', '346.620_076 d', { names: ['draconic year'] }),
      unit('mo_syn', 'synodic month', '29.530_589 d', { names: ['lunar month', 'lunation'], ucum: 'mo_s' }),
      unit('mo_sid', 'sidereal month', '27.321_662 d'),
      unit('mo_anom', 'anomalistic month', '27.554_550 d'),
      unit('mo_drac', 'draconic month', '27.212_221 d'),
      unit('d_sid', 'sidereal day', '86_164.0905 s', { names: ['day (sidereal)'] }),
      unit('h_sid', 'sidereal hour', '1/24 d_sid', { names: ['hour (sidereal)'] }),
      unit('min_sid', 'sidereal minute', '1/60 h_sid', { names: ['minute (sidereal)'] }),
      unit('s_sid', 'sidereal second', '1/60 min_sid', { names: ['second (sidereal)'] }),
      unit('sol', 'Martian sol', '88_775.244 s', { names: ['Martian day'] }),
    ],
    { measured: true },
  ),
];
