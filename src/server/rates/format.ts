import type { Statistic } from '../../core/money/rate-table.js';
import type { ReadingSettings } from '../../schema/config-outside.js';
import { printable } from '../text/printable.js';

/** A column, key or attribute, with what it holds. */
export type Field = readonly [label: string, text: string];

/** A rate as its file spells it. */
export interface WrittenRate {
  readonly line: number;
  readonly date: string;
  /** Left out by formats that do not name it. */
  readonly base?: string | undefined;
  readonly quote: string;
  readonly rate: string;
  /** How many of `base` the rate is for, if not one. */
  readonly amount?: string | undefined;
  /** The publisher groups no digits, so the mark in `22,978` is decimal whatever the settings say. */
  readonly ungrouped?: boolean;
  /** Left out for the rate of a day. */
  readonly statistic?: Statistic | undefined;
  /** The fields beside the rate that the format has not read. They may still change its meaning. */
  readonly extras?: readonly Field[];
}

/** One layout of rates, over the items of a syntax: CSV rows, XML elements or JSON records. */
export interface RateFormat<Item> {
  /** If `item` opens this format, returns the reader of that item and of all that follow it. `above` came before. */
  recognise(item: Item, settings: ReadingSettings, above: readonly Item[]): Reader<Item> | undefined;
}

export interface Reader<Item> {
  (item: Item): Iterable<WrittenRate>;
  /** Refuses what only the whole file shows. */
  finish?(): void;
}

export interface RateFault {
  readonly line?: number | undefined;
  readonly message: string;
}

/** Everything that is wrong with a file of rates. */
export class RateFileError extends Error {
  override readonly name = 'RateFileError';

  constructor(readonly faults: readonly RateFault[]) {
    super(faults.map(({ line, message }) => printable(line ? `line ${line}: ${message}` : message)).join('\n'));
  }
}

export function refuse(message: string, line?: number): never {
  throw new RateFileError([{ line, message }]);
}
