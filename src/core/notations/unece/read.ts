import { pluralOf } from '../../catalog/plural.js';
import { REC_20, REC_21 } from '../../catalog/sources.js';
import { type CodeRow, codeRows } from '../../catalog/unece/rows.js';
import { unitOf } from '../../evaluation/read-unit.js';
import type { Scope } from '../../evaluation/scope.js';
import { readTrusted, readTrustedUnit } from '../../evaluation/trusted.js';
import { builtInRegistry } from '../../load/built-in.js';
import { single } from '../../numbers/powers.js';
import { ONE } from '../../numbers/rational.js';
import { isSpellable } from '../../syntax/words.js';
import { type Measure, measure, multiplyMeasures } from '../../units/measure.js';
import { type NamedUnit, RATIO } from '../../units/named-unit.js';
import { measureOf } from '../../units/quantity.js';
import { Unit } from '../../units/unit.js';
import { writeNames, writeSymbols } from '../../units/write.js';

/** What decides the meaning of a code: the configuration, and a request's `define`. */
export type CodeScope = Scope | Pick<Scope, 'registry' | 'options'>;

/** A unit that only this notation has. Its symbol is for people, as in `text`. */
export interface CodedUnit extends NamedUnit {
  readonly code: string;
}

export const isCoded = (named: NamedUnit): named is CodedUnit => named.notation === 'unece' && 'code' in named;

/** Only the definitions of rows enter, and they are finitely many. */
const definitions = new Map<string, Unit>();

/** No request's region, domain or names reach a row, and what the catalogue would assume is the code's meaning. */
export function definedAs(definition: string): Unit {
  const unit = definitions.get(definition) ?? readTrustedUnit(definition, builtInRegistry());
  definitions.set(definition, unit);
  return unit;
}

export function unitOfCode(code: string, scope: CodeScope): Unit | undefined {
  const row = codeRows().get(code);
  switch (row?.type) {
    case undefined:
      return undefined;
    case 'unit':
      return physicalUnit(row);
    case 'arbitrary': {
      const definition = 'a unit without a fixed size, which converts to no other';
      const unsized = isSpellable(asOneWord(row.name)) ? asOneWord(row.name) : undefined;
      return (
        usersUnit(row.name, scope) ?? codedUnit(code, row.name, measure(ONE, single(code)), definition, { unsized })
      );
    }
    case 'multiple': {
      const count = measureOf(readTrusted(row.count, builtInRegistry()).quantity);
      const each = unitOfCode(row.of, scope);
      const traits = { plural: row.name, unsized: each?.sole?.unsized };
      return each && codedUnit(code, row.name, multiplyMeasures(count, each.measure), `${row.count} ${row.of}`, traits);
    }
  }
}

function physicalUnit({ code, definition, name }: Extract<CodeRow, { type: 'unit' }>): Unit {
  const unit = definedAs(definition);
  if (name !== undefined) return codedUnit(code, name, unit.measure, definition);
  if (!unit.factors.some(([{ counterpart }]) => counterpart)) return unit;
  // The list gives a Gaussian unit the dimension and the size of its counterpart in the SI.
  const inSi = Unit.product(
    unit.factors.map(([named, exponent]) => [{ ...named, measure: named.counterpart ?? named.measure }, exponent]),
  );
  const words = { symbol: writeSymbols(unit), plural: writeNames(unit, true) };
  return codedUnit(code, writeNames(unit), inSi.measure, `the SI counterpart of ${definition}`, words);
}

const asOneWord = (name: string) => name.replace(/[ -]/g, '_');

/** The unit that the request or the configuration has under this name. The catalogue's barrel is no package. */
function usersUnit(name: string, scope: CodeScope): Unit | undefined {
  const text = asOneWord(name);
  if ('definitions' in scope && scope.definitions?.exact(text)) {
    return unitOf({ type: 'name', text, start: 0, end: scope.text.length }, scope);
  }
  const { registry } = scope;
  const match = registry.lookUp(text);
  const entry = match?.isLoose === false ? match.entries[0] : undefined;
  if (entry?.type !== 'unit') return undefined;
  const builtIn = registry.catalogue.lookUp(text)?.entries[0];
  return builtIn?.type === 'unit' && builtIn.unit.key === entry.unit.key ? undefined : Unit.of(entry.unit);
}

function codedUnit(
  code: string,
  name: string,
  size: Measure,
  definition: string,
  traits: Partial<NamedUnit> = {},
): Unit {
  const source = /^X../.test(code) ? REC_21 : REC_20;
  const named: CodedUnit = {
    key: `unece ${code}`,
    code,
    symbol: name,
    name,
    plural: pluralOf(name),
    measure: size,
    scale: RATIO,
    provenance: { symbol: code, definition, source, uses: [] },
    notation: 'unece',
    ...traits,
  };
  return Unit.of(named);
}
