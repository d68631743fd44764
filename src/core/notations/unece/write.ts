import { attempt } from '../../base/errors.js';
import { lazy } from '../../base/lazy.js';
import { onOwnBudget } from '../../base/work.js';
import { type CodeRow, codeRows, OTHER, SYNONYMS } from '../../catalog/unece/rows.js';
import { readTrustedUnit } from '../../evaluation/trusted.js';
import { builtInRegistry } from '../../load/built-in.js';
import { type Powers, powersKey, samePowers } from '../../numbers/powers.js';
import { roughLog10 } from '../../numbers/real.js';
import { nameKey } from '../../syntax/characters.js';
import { dimensionName } from '../../units/dimension.js';
import { isOfAFamily } from '../../units/kinds.js';
import type { NamedUnit } from '../../units/named-unit.js';
import { labelsIn } from '../../units/substance.js';
import { Unit } from '../../units/unit.js';
import { writeNames } from '../../units/write.js';
import { inCatalogue } from '../ucum/catalogue-twin.js';
import { isSameUnit } from '../ucum/same-unit.js';
import { type CodeScope, definedAs, isCoded, unitOfCode } from './read.js';

interface Candidate {
  readonly code: string;
  readonly unit: Unit;
}

function indexBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const index = new Map<string, T[]>();
  for (const item of items) if (!index.get(keyOf(item))?.push(item)) index.set(keyOf(item), [item]);
  return index;
}

type UnitRow = Extract<CodeRow, { type: 'unit' }>;

const byDimension = (rows: readonly UnitRow[]) =>
  lazy(() =>
    indexBy(
      rows.map(({ code, definition }): Candidate => ({ code, unit: definedAs(definition) })),
      ({ unit }) => powersKey(unit.dimension),
    ),
  );

/** A group is read when first searched. Its labelled rows are apart, since a label may load the substances. */
const groups = lazy(() => {
  const rows = [...codeRows().values()].filter((row): row is UnitRow => row.type === 'unit' && !row.name);
  const isLabelled = ({ definition }: UnitRow) => definition.includes('{');
  return new Map(
    [...indexBy(rows, ({ group }) => group)].map(([group, own]) => [
      group,
      { plain: byDimension(own.filter((row) => !isLabelled(row))), all: byDimension(own) },
    ]),
  );
});

const arbitraryByName = lazy(() =>
  indexBy(
    [...codeRows().values()].filter((row) => row.type === 'arbitrary'),
    ({ name }) => nameKey(name),
  ),
);

/** The code of this very unit. Many share a size, as the joule and the newton metre do, so the words decide. */
export function codeOf(unit: Unit, scope: CodeScope): string | undefined {
  const { sole } = unit;
  if (sole && isCoded(sole)) return sole.code;
  return packageCode(unit, scope) ?? physicalCode(unit, scope);
}

/** A listing asks for the code of every named unit. */
const knownCodes = new WeakMap<NamedUnit, string | undefined>();

function physicalCode(unit: Unit, scope: CodeScope): string | undefined {
  const { sole } = unit;
  const search = () => {
    const candidates = candidatesFor(unit, scope);
    return candidates.length > 0 ? closest(inCatalogue(unit, scope.registry) ?? unit, candidates) : undefined;
  };
  if (sole?.measure !== unit.measure || scope.options.mode === 'relative') return search();
  if (!knownCodes.has(sole)) knownCodes.set(sole, onOwnBudget(search));
  return knownCodes.get(sole);
}

function closest(unit: Unit, candidates: readonly Candidate[]): string | undefined {
  const found = WORDINGS.map((words) => candidates.find((each) => words(each.unit) === words(unit))).find(Boolean);
  if (found) return found.code;
  const { sole } = unit;
  const synonym = sole && SYNONYMS.get(sole.symbol);
  if (synonym) return candidates.find(({ code }) => code === synonym)?.code;
  if (sole && !sole.prefixed) {
    // A micron is defined as a micrometre, whereas a statfarad only has the size of a centimetre.
    const defining = attempt(() => readTrustedUnit(sole.provenance?.definition ?? '', builtInRegistry()));
    const isPlain = defining instanceof Unit && !defining.isOne && !defining.equals(unit);
    return isPlain && haveOneSize(defining, unit) ? closest(defining, candidates) : undefined;
  }
  // With the same size on each side of the line, cm³/min stands for cc/min, and g/L does not for mg/mL.
  const alike = candidates.filter(
    ({ unit: other }) =>
      samePowers(kindsOf(other), kindsOf(unit)) &&
      isGaussian(other) === isGaussian(unit) &&
      [other, spelledOut(other)].some((each) => haveOneSize(denominatorOf(each), denominatorOf(unit))),
  );
  return (alike.find((each) => each.unit.sole) ?? alike[0])?.code;
}

/** The codes in which every quantity has the same number as in the unit. */
export const codesOfSize = (unit: Unit, scope: CodeScope): string[] =>
  candidatesFor(unit, scope).map(({ code }) => code);

function candidatesFor(unit: Unit, { registry, options }: CodeScope): Candidate[] {
  const group = groups().get(dimensionName(unit.dimension) ?? OTHER) ?? groups().get(OTHER);
  const index = labelsIn(unit.measure.kinds).length > 0 ? group?.all() : group?.plain();
  return (index?.get(powersKey(unit.dimension)) ?? [])
    .filter((each) => haveOneSize(each.unit, unit))
    .map((each) => (options.mode === 'relative' ? { ...each, unit: each.unit.asDifference } : each))
    .filter((each) => isSameUnit(unit, each.unit, registry));
}

export const packagesNamed = (name: string): string[] =>
  (arbitraryByName().get(nameKey(name)) ?? []).map(({ code }) => code);

function packageCode(unit: Unit, scope: CodeScope): string | undefined {
  const { sole } = unit;
  return (sole ? [sole.name, sole.symbol, ...(sole.aliases ?? [])] : [])
    .flatMap(packagesNamed)
    .find((code) => unitOfCode(code, scope)?.equals(unit));
}

/** A quick test, which `isSameUnit` makes exact. */
const haveOneSize = ({ measure: a }: Unit, { measure: b }: Unit) =>
  samePowers(a.dimension, b.dimension) && Math.abs(roughLog10(a.magnitude) - roughLog10(b.magnitude)) < 1e-9;

const denominatorOf = ({ factors }: Unit) => Unit.product(factors.filter(([, exponent]) => exponent.sign < 0));

const kindsOf = ({ measure }: Unit): Powers<string> => measure.kinds.filter(([kind]) => isOfAFamily(kind));

const isGaussian = ({ factors }: Unit) => factors.some(([{ counterpart }]) => counterpart);

const spelledOut = (unit: Unit) => unit.sole?.expansion ?? unit;

const wordsOf = (unit: Unit) => writeNames(unit).replaceAll('-', ' ');

const inAnyOrder = (unit: Unit) =>
  wordsOf(unit)
    .split(/\bper\b/)
    .map((side) => side.trim().split(' ').sort())
    .join('/');

/** What two spellings of a unit may have in common, the most telling first. */
const WORDINGS = [wordsOf, (unit: Unit) => wordsOf(spelledOut(unit)), inAnyOrder];
