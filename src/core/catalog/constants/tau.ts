import { given } from './row.js';

export const TAU = [
  given('tau_energy_equivalent', '1776.86(12) MeV'),
  given('tau_mass', '3.16754(21)e-27 kg', 'm_tau'),
  given('tau_mass_energy_equivalent', '2.84684(19)e-10 J'),
  given('tau_mass_in_u', '1.90754(13) u'),
  given('tau_molar_mass', '1.90754(13)e-3 kg/mol'),
  given('tau_electron_mass_ratio', '3477.23(23)'),
  given('tau_muon_mass_ratio', '16.8170(11)'),
  given('tau_neutron_mass_ratio', '1.89115(13)'),
  given('tau_proton_mass_ratio', '1.89376(13)'),
  given('tau_compton_wavelength', '6.97771(47)e-16 m'),
  given('reduced_tau_compton_wavelength', '1.110538(75)e-16 m'),
];
