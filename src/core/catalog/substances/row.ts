import type { SubstanceDeclaration } from './declaration.js';

export type Traits = Partial<Omit<SubstanceDeclaration, 'name' | 'aliases'>>;

/** The source of a substance that has nothing but its formula. */
export const BY_FORMULA = 'Its formula, with the IUPAC standard atomic weights';

/** `names` are parted by `|`: first the one that messages use, then its aliases. */
export function substance(names: string, traits: Traits = {}): SubstanceDeclaration {
  const [name = '', ...aliases] = names.split('|');
  return { name, aliases, source: BY_FORMULA, ...traits };
}

export const compound = (names: string, formula: string, traits?: Traits) => substance(names, { formula, ...traits });

export const gas = (names: string, formula: string, traits?: Traits) =>
  compound(names, formula, { isGas: true, ...traits });

export const AVAILABLE_CHLORINE: Traits = {
  assumedOfCompounds:
    'Chlorine atoms are counted. Available chlorine counts oxidising power: twice this for a hypochlorite.',
};

export const typical = (source: string, ...properties: string[]): Traits => ({ properties, isTypical: true, source });

/**
 * Labels that convert only between units of one dimension. Listing them also keeps `FSH` and `VOC` from being read as
 * formulas.
 */
export const withoutMolarMass = (...rows: string[]) =>
  rows.map((names) => substance(names, { source: 'A name only: it has no single molar mass' }));
