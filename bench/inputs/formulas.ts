import { rotation, shortDecimal, times } from './values.js';

/** Each # is a number. Etalon and mathjs read all of these alike. */
const FORMULAS = [
  '# km + # mi to km',
  '# ft + # inch to cm',
  '# kg * # m/s^2 to N',
  '(# km) / (# h) to m/s',
  '# kW * # h to MJ',
  '0.5 * # kg * (# m/s)^2 to kJ',
  '(# V)^2 / (# ohm) to W',
  '(# lb) / (# ft * # ft * # inch) to kg/m^3',
  'sqrt((# m)^2 + (# m)^2) to ft',
  '# N * cos(# deg) to kN',
];

/** Every formula in turn, each time with other numbers. */
export function formulas(count: number): string[] {
  const next = rotation(FORMULAS);
  return times(count, () => next().replaceAll('#', shortDecimal));
}
