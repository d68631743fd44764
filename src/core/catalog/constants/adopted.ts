import { derived, given } from './row.js';

/** Values fixed by agreement, and the electrical units of 1990. The standard atmosphere is a unit. */
export const ADOPTED = [
  given('hyperfine_transition_frequency_of_cs_133', '9192631770 Hz', 'delta_nu_Cs'),
  given('luminous_efficacy', '683 lm/W', 'K_cd'),
  given('standard_acceleration_of_gravity', '9.80665 m/s^2'),
  given('standard_state_pressure', '100000 Pa'),
  given('molar_mass_constant', '1.00000000105(31)e-3 kg/mol'),
  given('molar_mass_of_carbon_12', '12.0000000126(37)e-3 kg/mol'),
  given('conventional_value_of_josephson_constant', '483597.9e9 Hz/V'),
  given('conventional_value_of_von_klitzing_constant', '25812.807 ohm'),
  derived('conventional_value_of_volt_90', '1 V * conventional_value_of_josephson_constant/josephson_constant', 'V'),
  derived(
    'conventional_value_of_ohm_90',
    '1 ohm * von_klitzing_constant/conventional_value_of_von_klitzing_constant',
    'ohm',
  ),
  derived('conventional_value_of_ampere_90', 'conventional_value_of_volt_90/conventional_value_of_ohm_90', 'A'),
  derived('conventional_value_of_coulomb_90', 'conventional_value_of_ampere_90 * 1 s', 'C'),
  derived('conventional_value_of_farad_90', '1 s/conventional_value_of_ohm_90', 'F'),
  derived('conventional_value_of_henry_90', 'conventional_value_of_ohm_90 * 1 s', 'H'),
  derived('conventional_value_of_watt_90', 'conventional_value_of_volt_90 * conventional_value_of_ampere_90', 'W'),
];
