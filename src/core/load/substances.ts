import { attempt, EtalonError } from '../base/errors.js';
import { lazy } from '../base/lazy.js';
import { assumed } from '../base/warnings.js';
import { pluralOf } from '../catalog/plural.js';
import { ATOMIC_WEIGHT_SOURCE } from '../catalog/substances/atomic-weights.js';
import type { SubstanceDeclaration } from '../catalog/substances/declaration.js';
import { SUBSTANCES } from '../catalog/substances/index.js';
import { readTrusted } from '../evaluation/trusted.js';
import { DEFAULT_FORMAT } from '../numbers/format.js';
import { samePowers } from '../numbers/powers.js';
import { Rational } from '../numbers/rational.js';
import { markMeasured } from '../numbers/real.js';
import type { Registry } from '../registry/registry.js';
import type { SubstanceTable } from '../registry/substance-table.js';
import { nameKey } from '../syntax/characters.js';
import { type ChemicalFormula, readFormula } from '../units/chemical-formula.js';
import { dimensionFrom } from '../units/dimension.js';
import { type Measure, measure, scaleMeasure } from '../units/measure.js';
import { measureOf } from '../units/quantity.js';
import { labelsIn, type Property, type Substance } from '../units/substance.js';

const MOLAR_MASS = dimensionFrom('M N-1');
const NUMBER_AND_UNIT = /^((?=[\d.]*[1-9])\d+(?:\.\d+)?) ([\p{L}\p{Sc}{][^ +±-]*)$/u;

/** Reads properties. Thousands of products share a few units, so each unit is read once. */
export function propertyReader(registry: () => Registry): (text: string) => Measure {
  const units = new Map<string, Measure>();
  const read = (text: string) => measureOf(readTrusted(text, registry()).quantity);
  return (text) => {
    const [, number, unit] = NUMBER_AND_UNIT.exec(text) ?? [];
    if (!number || !unit) return read(text);
    const one = units.get(unit) ?? read(`1 ${unit}`);
    units.set(unit, one);
    return scaleMeasure(one, Rational.parse(number));
  };
}

const isMolarMass = ({ measure }: Property) => samePowers(measure.dimension, MOLAR_MASS);

function molarMassOf({ molarMass }: ChemicalFormula, name: string): Property {
  return {
    measure: measure(markMeasured(molarMass.over(Rational.of(1000))), MOLAR_MASS),
    text: `the molar mass of ${name}, ${DEFAULT_FORMAT.writeReal(molarMass)} g/mol`,
    source: ATOMIC_WEIGHT_SOURCE,
  };
}

/** What a team states is exact. The catalogue's figures are measurements. */
export function substanceOf(
  declaration: SubstanceDeclaration,
  read: (text: string) => Measure,
  isMeasured: boolean,
): Substance {
  const { name, source, valence, isTypical, isSolute, isGas, gwp, standsForIons, assumedOfCompounds } = declaration;
  const formula = declaration.formula === undefined ? undefined : readFormula(declaration.formula);
  const stated = (declaration.properties ?? []).map((text): Property => {
    const exact = read(text);
    return {
      measure: isMeasured ? { ...exact, magnitude: markMeasured(exact.magnitude) } : exact,
      text: `${text.replace(/[{}]/g, '')} of ${name}`,
      source,
      isTypical,
    };
  });
  const properties = formula && !stated.some(isMolarMass) ? [molarMassOf(formula, name), ...stated] : stated;
  const caveat = declaration.assumed === undefined ? undefined : assumed(declaration.assumed);
  const measures = stated.flatMap(({ measure }) => labelsIn(measure.kinds).map(([kind]) => kind.slice(1, -1)));
  return {
    name,
    formula,
    properties: caveat ? properties.map((each) => (isMolarMass(each) ? { ...each, caveat } : each)) : properties,
    measures,
    valence,
    standsForIons,
    assumedOfCompounds,
    isSolute,
    isGas,
    gwp,
    source,
  };
}

export const spellingsOf = ({ name, aliases = [] }: SubstanceDeclaration): string[] => [name, ...aliases];

/** Names match in any case, except that a short one may be a formula in another: `BUN`, and `Co` beside `CO`. */
function builtInIndex(): Map<string, SubstanceDeclaration> {
  const index = new Map<string, SubstanceDeclaration>();
  const keysOf = (spelling: string) =>
    spelling.length < 3 ? [spelling] : [nameKey(spelling), nameKey(pluralOf(spelling))];
  for (const declaration of SUBSTANCES.toReversed()) {
    const { formula, isGas } = declaration;
    for (const key of [...spellingsOf(declaration), ...(isGas && formula ? [formula] : [])].flatMap(keysOf))
      index.set(key, declaration);
  }
  return index;
}

/** Nothing is worked out until a substance is first named. */
export function builtInSubstances(catalogue: () => Registry): SubstanceTable {
  const index = lazy(builtInIndex);
  const read = propertyReader(catalogue);
  const made = new Map<SubstanceDeclaration, Substance>();
  const named = (typed: string) => {
    const declaration = index().get(typed.length < 3 ? typed : nameKey(typed));
    if (!declaration || isOtherFormula(typed, declaration)) return undefined;
    if (!made.has(declaration)) made.set(declaration, substanceOf(declaration, read, true));
    return made.get(declaration);
  };
  return {
    named,
    withFormula: (typed) =>
      substanceOf({ name: typed.normalize('NFKC'), formula: typed, source: ATOMIC_WEIGHT_SOURCE }, read, true),
    all: () => SUBSTANCES,
  };
}

/** `Co2` and `NO2-` have the letters of a gas, and are other substances. */
function isOtherFormula(typed: string, declaration: SubstanceDeclaration): boolean {
  const plain = typed.normalize('NFKC');
  const isListed = plain === declaration.formula || spellingsOf(declaration).includes(plain);
  return (
    !isListed &&
    (/[\d+-]/.test(plain) || plain.length < 4) &&
    !(attempt(() => readFormula(typed)) instanceof EtalonError)
  );
}
