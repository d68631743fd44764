export interface SystemDeclaration {
  readonly name: string;
  readonly description: string;
  /** Independent of each other. A dimension that they do not reach takes its SI base unit. */
  readonly baseUnits: readonly string[];
  /** Preferred to a product of base units where exactly one fits. */
  readonly namedUnits: readonly string[];
}

export const SI_DERIVED_UNITS = 'sr Hz N Pa J W C V F Ω S Wb T H lm lx Bq Gy Sv kat'.split(' ');

const FOOT_POUND_SECOND = {
  baseUnits: ['ft', 'lb', 's', 'degF'],
  namedUnits: ['lbf', 'psi', 'ft lbf', 'ft lbf/s'],
};

export const SYSTEMS: readonly SystemDeclaration[] = [
  {
    name: 'si',
    description: 'The International System of Units',
    baseUnits: ['kg', 'm', 's', 'A', 'K', 'mol', 'cd'],
    namedUnits: SI_DERIVED_UNITS,
  },
  {
    name: 'cgs',
    description: 'Centimetre, gram and second',
    baseUnits: ['g', 'cm', 's'],
    namedUnits: ['galileo', 'dyne', 'erg', 'barye', 'poise', 'stokes', 'stilb', 'phot', 'erg/s'],
  },
  { name: 'us', description: 'US customary units', ...FOOT_POUND_SECOND },
  { name: 'imperial', description: 'British imperial units', ...FOOT_POUND_SECOND },
];
