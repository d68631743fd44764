import { quote } from '../core/base/errors.js';
import type { SourceEntry } from './config.js';
import { type ConfigPlan, planWith } from './config-plan.js';
import { currencyCode } from './config-rates.js';
import type { Report } from './config-shape.js';
import { type Measured, measured } from './config-sources.js';

/** The sources whose rates are outside the configuration: files and feeds. Only the service reads them. */

/** What a source may say about how its content is to be read. */
export interface ReadingSettings extends Pick<SourceEntry, 'base' | 'dateOrder' | 'decimalMark'> {
  readonly columns?: readonly NamedColumn[];
}

export interface FeedSettings {
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly refreshMs: number;
  readonly timeoutMs: number;
  readonly maxBytes: number;
  readonly keep: boolean;
}

type OutsideSource =
  | { readonly kind: 'file'; readonly file: string; readonly reading: ReadingSettings }
  | { readonly kind: 'url'; readonly feed: FeedSettings; readonly reading: ReadingSettings };

export type ServicePlan = ConfigPlan<OutsideSource>;

const LONGEST_TIMER_MS = 24 * 86_400_000;
const WAIT: Measured = {
  unit: 'ms',
  least: 10,
  most: LONGEST_TIMER_MS,
  wanted: 'a time from 10 ms to 24 d, such as 30 s or 1 h',
};
const SIZE: Measured = { unit: 'B', least: 1, most: 2 ** 28, wanted: 'a size up to 256 MiB, such as 16 MiB' };

export const planConfig = (plain: unknown): ServicePlan => planWith(plain, planOutside);

function planOutside(entry: SourceEntry, report: Report): OutsideSource | undefined {
  const { file, url = '', base, headers = {}, dateOrder, decimalMark, keep = false } = entry;
  const reading = { base, dateOrder, decimalMark, columns: namedColumns(entry, report) };
  // Every column is at fault, and reading the content without one would only add a false fault.
  if (reading.columns?.length === 0) return undefined;
  if (file !== undefined) return { kind: 'file', file, reading };
  const feed = {
    url,
    headers,
    refreshMs: measured(entry, 'refresh', WAIT, report) ?? 3_600_000,
    timeoutMs: measured(entry, 'timeout', WAIT, report) ?? 30_000,
    maxBytes: measured(entry, 'maxSize', SIZE, report) ?? 16 * 2 ** 20,
    keep,
  };
  return { kind: 'url', feed, reading };
}

/** The column under `label` has so much of `quote` for `amount` of `base`. */
export interface NamedColumn {
  readonly label: string;
  readonly base: string;
  readonly quote: string;
  readonly amount: string | undefined;
}

/** Reads the keys of `columns`: `USD`, which is for one `base`, or `CHF per 100 JPY`. */
function namedColumns({ columns, base: common }: SourceEntry, report: Report): NamedColumn[] | undefined {
  if (!columns) return undefined;
  if (Object.keys(columns).length === 0) report(['columns'], 'Name at least one column, as in { USD: XUDLUSS }');
  return Object.entries(columns).flatMap(([key, label]) => {
    const [, quoteText = '', amount, baseText = common] = /^(\S+)(?: +per +(?:([1-9]\d*) +)?(\S+))?$/.exec(key) ?? [];
    const [base, code] = [currencyCode(baseText ?? ''), currencyCode(quoteText)];
    if (base && code) return [{ label, base, quote: code, amount }];
    const fault =
      code && !baseText
        ? `Set base to the currency that this column quotes against, or write the key as "${code} per GBP"`
        : `${quote(key)} is neither a currency code nor a pair, such as USD or CHF per 100 JPY`;
    report(['columns', key], fault);
    return [];
  });
}
