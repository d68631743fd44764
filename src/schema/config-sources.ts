import { attempt, EtalonError, either, quote } from '../core/base/errors.js';
import { convert, createRegistry, type Registry } from '../core/index.js';
import type { RateTable } from '../core/money/rate-table.js';
import type { SourceEntry } from './config.js';
import { currencyCode, inlineTable, notACode } from './config-rates.js';
import type { Report } from './config-shape.js';

interface SourceSettings {
  readonly name: string;
  /** In days, like `lookBack`. */
  readonly maxAge: number | undefined;
  readonly lookBack: number | undefined;
  readonly required: boolean;
}

/** A source with its settings checked, and nothing yet read from outside the configuration. */
export type SourcePlan<Outside> = SourceSettings & ({ readonly kind: 'values'; readonly table: RateTable } | Outside);

/** Checks the settings of a file or a feed. */
export type OutsidePlanner<Outside> = (entry: SourceEntry, report: Report) => Outside | undefined;

const KINDS = ['values', 'file', 'url'] as const;

/** The keys that mean something for some kinds of source only. */
const ONLY_WITH: readonly (readonly [keyof SourceEntry, readonly (typeof KINDS)[number][]])[] = [
  ['date', ['values']],
  ['dateOrder', ['file', 'url']],
  ['decimalMark', ['file', 'url']],
  ['columns', ['file', 'url']],
  ['keep', ['url']],
  ['headers', ['url']],
  ['refresh', ['url']],
  ['timeout', ['url']],
  ['maxSize', ['url']],
];

/** A setting that is a quantity. */
export interface Measured {
  readonly unit: string;
  readonly least: number;
  readonly most: number;
  readonly wanted: string;
}

const DAYS: Measured = { unit: 'd', least: 0, most: Infinity, wanted: 'a time, such as 7 d' };

/** Paths are reported from the source. */
export function planSource<Outside>(
  entry: SourceEntry,
  report: Report,
  planOutside: OutsidePlanner<Outside>,
): SourcePlan<Outside> | undefined {
  const { name, required = false } = entry;
  const [kind, ...others] = KINDS.filter((key) => entry[key] !== undefined);
  if (!kind || others.length > 0) {
    report([], `A source takes exactly one of ${either(KINDS, 'and')}`);
    return undefined;
  }
  for (const [key, kinds] of ONLY_WITH) {
    if (key in entry && !kinds.includes(kind)) report([key], `"${key}" applies only to a source with ${either(kinds)}`);
  }
  const base = entry.base && currencyCode(entry.base);
  if (entry.base && !base) report(['base'], notACode(entry.base, 'EUR'));

  const [maxAge, lookBack] = [measured(entry, 'maxAge', DAYS, report), measured(entry, 'lookBack', DAYS, report)];
  const common = { name, maxAge, lookBack, required };
  if (kind !== 'values') {
    const outside = planOutside({ ...entry, base }, report);
    return outside && { ...common, ...outside };
  }
  for (const key of ['base', 'date']) if (!(key in entry)) report([], `"${key}" is missing, which "values" needs`);
  return { ...common, kind: 'values', table: inlineTable({ ...entry, base }, report) };
}

let builtInUnits: Registry | undefined;

export function measured(
  entry: SourceEntry,
  key: 'maxAge' | 'lookBack' | 'refresh' | 'timeout' | 'maxSize',
  { unit, least, most, wanted }: Measured,
  report: Report,
): number | undefined {
  const value = entry[key];
  if (value === undefined) return undefined;
  builtInUnits ??= createRegistry();
  const registry = builtInUnits;
  const result = attempt(() => convert(registry, { value, to: unit }, 0));
  const amount = result instanceof EtalonError ? null : result.number;
  if (amount !== null && amount >= least && amount <= most) return amount;
  report([key], `${quote(value)} is not ${wanted}`);
  return undefined;
}
