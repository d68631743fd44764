import { derived, given } from './row.js';

export const ELECTROMAGNETIC = [
  given('elementary_charge', '1.602176634e-19 C'),
  derived('elementary_charge_over_h_bar', 'elementary_charge/hbar', 'A/J'),
  derived('mag_flux_quantum', 'planck_constant/(2 elementary_charge)', 'Wb', 'Phi_0'),
  derived('conductance_quantum', '2 elementary_charge^2/planck_constant', 'S'),
  derived('inverse_of_conductance_quantum', '1/conductance_quantum', 'ohm'),
  derived('josephson_constant', '2 elementary_charge/planck_constant', 'Hz/V', 'K_J'),
  derived('von_klitzing_constant', 'planck_constant/elementary_charge^2', 'ohm', 'R_K'),
  given('bohr_magneton', '9.2740100657(29)e-24 J/T', 'mu_B'),
  given('bohr_magneton_in_ev_t', '5.7883817982(18)e-5 eV/T'),
  given('bohr_magneton_in_hz_t', '1.39962449171(44)e10 Hz/T'),
  given('bohr_magneton_in_inverse_meter_per_tesla', '46.686447719(15) m^-1 T^-1'),
  given('bohr_magneton_in_k_t', '0.67171381472(21) K/T'),
  given('nuclear_magneton', '5.0507837393(16)e-27 J/T', 'mu_N'),
  given('nuclear_magneton_in_ev_t', '3.15245125417(98)e-8 eV/T'),
  given('nuclear_magneton_in_inverse_meter_per_tesla', '2.54262341009(79)e-2 m^-1 T^-1'),
  given('nuclear_magneton_in_k_t', '3.6582677706(11)e-4 K/T'),
  given('nuclear_magneton_in_mhz_t', '7.6225932188(24) MHz/T'),
];
