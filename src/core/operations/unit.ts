import type { InputOptions } from '../base/options.js';
import { toWarnings, type Warning } from '../base/warnings.js';
import { startWork } from '../base/work.js';
import { readUnit } from '../conversion/destination.js';
import { systemUnit } from '../conversion/system-unit.js';
import { readRequest } from '../evaluation/request-scope.js';
import { inLanguage } from '../languages/index.js';
import { nominalCode } from '../notations/ucum/write.js';
import { codeOf } from '../notations/unece/index.js';
import { DEFAULT_FORMAT } from '../numbers/format.js';
import type { Registry } from '../registry/registry.js';
import { type Dimension, inBaseOrder } from '../units/dimension.js';
import { isOfAFamily } from '../units/kinds.js';
import { ratioOf } from '../units/named-unit.js';
import { isLabelKind } from '../units/substance.js';
import type { Unit } from '../units/unit.js';
import { describeUnitDimension, writeNames, writeSymbols } from '../units/write.js';

export interface UnitRequest extends Pick<InputOptions, 'notation' | 'region' | 'domain' | 'language'> {
  readonly unit: string;
}

export interface UnitInfo {
  readonly symbol: string;
  readonly name: string;
  readonly aliases: readonly string[];
  readonly dimension: string;
  /** Each base dimension's exponent, as `2` or `-1/2`. */
  readonly exponents: Readonly<Record<string, string>>;
  readonly kind: string | null;
  readonly definition: string;
  readonly source: string | null;
  readonly ucum: string | null;
  readonly unece: string | null;
}

export function unit(snapshot: Registry, request: UnitRequest): UnitInfo & { warnings: readonly Warning[] } {
  startWork();
  const registry = inLanguage(snapshot, request);
  const { notation = 'default' } = request;
  return readRequest(registry, request, 'ignored', (scope) => {
    const info = describe(readUnit('unit', request.unit, notation, scope), registry);
    const symbol = notation === 'default' ? info.symbol : request.unit.trim();
    return { ...info, symbol, warnings: toWarnings(scope.caveats, false) };
  });
}

export const writeExponents = (dimension: Dimension): Record<string, string> =>
  Object.fromEntries(inBaseOrder(dimension).map(([base, exponent]) => [base, `${exponent}`]));

export function describe(described: Unit, registry: Registry): UnitInfo {
  const { sole, measure } = described;
  const kind = measure.kinds.find(
    ([name]) => (isOfAFamily(name) || name === 'fuel economy') && !isLabelKind(name),
  )?.[0];
  return {
    symbol: writeSymbols(described),
    name: writeNames(described) || 'one',
    aliases: sole?.aliases ?? [],
    dimension: describeUnitDimension(described),
    exponents: writeExponents(measure.dimension),
    kind: kind ?? null,
    definition: sole?.provenance?.definition ?? inBaseUnits(described, registry),
    source: (sole?.prefixed?.root ?? sole)?.provenance?.source ?? null,
    ucum: nominalCode(described) ?? null,
    unece: codeOf(described, { registry, options: {} }) ?? null,
  };
}

function inBaseUnits(described: Unit, registry: Registry): string {
  if (described.isReading || described.measure.currencies.length > 1) return writeSymbols(described);
  const base = systemUnit(registry.catalogue.system('si').withoutNamedUnits, described, registry);
  const size = DEFAULT_FORMAT.writeReal(ratioOf(described, base));
  return base.isOne ? size : `${size} ${writeSymbols(base).replace(/^1\//, '/')}`;
}
