import { derived, given } from './row.js';

/** The Planck constant is in J s rather than J/Hz, so that it brings no kind into a formula. */
export const UNIVERSAL = [
  given('speed_of_light_in_vacuum', '299792458 m/s', 'speed_of_light'),
  given('vacuum_mag_permeability', '1.25663706127(20)e-6 N/A^2', 'vacuum_permeability', 'magnetic_constant', 'mu_0'),
  given(
    'vacuum_electric_permittivity',
    '8.8541878188(14)e-12 F/m',
    'vacuum_permittivity',
    'electric_constant',
    'epsilon_0',
  ),
  given('characteristic_impedance_of_vacuum', '376.730313412(59) ohm', 'impedance_of_free_space', 'Z_0'),
  given('newtonian_constant_of_gravitation', '6.67430(15)e-11 m^3/(kg s^2)', 'gravitational_constant'),
  given('newtonian_constant_of_gravitation_over_h_bar_c', '6.70883(15)e-39 (GeV/c^2)^-2'),
  given('planck_constant', '6.62607015e-34 J s'),
  derived('planck_constant_in_ev_hz', 'planck_constant', 'eV/Hz'),
  derived('reduced_planck_constant', 'planck_constant/(2 pi)', 'J s', 'hbar', 'h_bar'),
  derived('reduced_planck_constant_in_ev_s', 'hbar', 'eV s'),
  derived('reduced_planck_constant_times_c_in_mev_fm', 'hbar * speed_of_light', 'MeV fm'),
  given('planck_length', '1.616255(18)e-35 m'),
  given('planck_mass', '2.176434(24)e-8 kg'),
  given('planck_mass_energy_equivalent_in_gev', '1.220890(14)e19 GeV'),
  given('planck_temperature', '1.416784(16)e32 K'),
  given('planck_time', '5.391247(60)e-44 s'),
];
