import { given } from './row.js';

export const MUON = [
  given('muon_mass', '1.883531627(42)e-28 kg', 'm_mu'),
  given('muon_mass_energy_equivalent', '1.692833804(38)e-11 J'),
  given('muon_mass_energy_equivalent_in_mev', '105.6583755(23) MeV'),
  given('muon_mass_in_u', '0.1134289257(25) u'),
  given('muon_molar_mass', '1.134289258(25)e-4 kg/mol'),
  given('muon_electron_mass_ratio', '206.7682827(46)'),
  given('muon_neutron_mass_ratio', '0.1124545168(25)'),
  given('muon_proton_mass_ratio', '0.1126095262(25)'),
  given('muon_tau_mass_ratio', '5.94635(40)e-2'),
  given('muon_compton_wavelength', '1.173444110(26)e-14 m'),
  given('reduced_muon_compton_wavelength', '1.867594306(42)e-15 m'),
  given('muon_g_factor', '-2.00233184123(82)'),
  given('muon_mag_mom', '-4.49044830(10)e-26 J/T'),
  given('muon_mag_mom_anomaly', '1.16592062(41)e-3'),
  given('muon_mag_mom_to_bohr_magneton_ratio', '-4.84197048(11)e-3'),
  given('muon_mag_mom_to_nuclear_magneton_ratio', '-8.89059704(20)'),
  given('muon_proton_mag_mom_ratio', '-3.183345146(71)'),
];
