import type { ConstantDeclaration } from '../declaration.js';
import { ADOPTED } from './adopted.js';
import { ATOMIC } from './atomic.js';
import { ELECTROMAGNETIC } from './electromagnetic.js';
import { ELECTRON } from './electron.js';
import { LIGHT_NUCLEI } from './light-nuclei.js';
import { MUON } from './muon.js';
import { NATURAL_UNITS } from './natural-units.js';
import { NEUTRON } from './neutron.js';
import { PHYSICOCHEMICAL } from './physicochemical.js';
import { PROTON } from './proton.js';
import { TAU } from './tau.js';
import { UNIVERSAL } from './universal.js';
import { X_RAY } from './x-ray.js';

/** CODATA 2022, less the conversion factors between units, which the unit catalogue computes. */
export const CONSTANTS: readonly ConstantDeclaration[] = [
  ...UNIVERSAL,
  ...ELECTROMAGNETIC,
  ...PHYSICOCHEMICAL,
  ...ADOPTED,
  ...ATOMIC,
  ...ELECTRON,
  ...MUON,
  ...TAU,
  ...PROTON,
  ...NEUTRON,
  ...LIGHT_NUCLEI,
  ...NATURAL_UNITS,
  ...X_RAY,
];
