import { given } from './row.js';

/** General atomic constants, and the electroweak ones. */
export const ATOMIC = [
  given('fine_structure_constant', '7.2973525643(11)e-3'),
  given('inverse_fine_structure_constant', '137.035999177(21)'),
  given('rydberg_constant', '10973731.568157(12) m^-1', 'R_inf'),
  given('rydberg_constant_times_c_in_hz', '3.2898419602500(36)e15 Hz'),
  given('rydberg_constant_times_hc_in_ev', '13.605693122990(15) eV'),
  given('rydberg_constant_times_hc_in_j', '2.1798723611030(24)e-18 J'),
  given('bohr_radius', '5.29177210544(82)e-11 m'),
  given('hartree_energy', '4.3597447222060(48)e-18 J'),
  given('hartree_energy_in_ev', '27.211386245981(30) eV'),
  given('quantum_of_circulation', '3.6369475467(11)e-4 m^2/s'),
  given('quantum_of_circulation_times_2', '7.2738950934(23)e-4 m^2/s'),
  given('fermi_coupling_constant', '1.1663787(6)e-5 GeV^-2'),
  given('weak_mixing_angle', '0.22305(23)'),
  given('w_to_z_mass_ratio', '0.88145(13)'),
];
