import { given } from './row.js';

/** The length standards of X-ray crystallography. */
export const X_RAY = [
  given('angstrom_star', '1.00001495(90)e-10 m'),
  given('copper_x_unit', '1.00207697(28)e-13 m'),
  given('molybdenum_x_unit', '1.00209952(53)e-13 m'),
  given('lattice_parameter_of_silicon', '5.431020511(89)e-10 m'),
  given('lattice_spacing_of_ideal_si_220', '1.920155716(32)e-10 m'),
  given('molar_volume_of_silicon', '1.205883199(60)e-5 m^3/mol'),
];
