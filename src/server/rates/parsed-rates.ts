import { Decimal } from 'decimal.js';
import { quote as quoted } from '../../core/base/errors.js';
import { type Day, writeDay } from '../../core/money/days.js';
import type { Quotation, Statistic } from '../../core/money/rate-table.js';
import type { ReadingSettings } from '../../schema/config-outside.js';
import { currencyCode, inWholeUnits, notACode, positiveDecimal } from '../../schema/config-rates.js';
import { DateConvention, DecimalConvention } from './conventions.js';
import { ExtraFields } from './extra-fields.js';
import { type RateFault, RateFileError, refuse, type WrittenRate } from './format.js';
import { type Pair, RateGrid } from './grid.js';

const MOST_FAULTS = 20;
const NO_RATE = /^(?:|#?n\/?a|n\.a\.|nd|nan|null|none|\.\.|[-–—.])$/i;
/** V8 keeps a substring of this length or more as a view, which would pin the whole file in memory. */
const SHORTEST_VIEW = 13;

/** Collects a file's entries and checks them, one by one and against each other. */
export class ParsedRates {
  statistic: Statistic | undefined;
  private readonly grid = new RateGrid();
  private readonly pairsBySpelling = new Map<string, Map<string, Pair>>();
  private readonly faults = new Map<string, RateFault>();
  private readonly awaitingDateOrder: WrittenRate[] = [];
  private readonly extras = new ExtraFields();
  private readonly dates: DateConvention;
  private readonly decimals: DecimalConvention;
  private readonly base: string;

  constructor({ base = 'EUR', dateOrder, decimalMark }: ReadingSettings) {
    this.base = base;
    this.dates = new DateConvention(dateOrder);
    this.decimals = new DecimalConvention(decimalMark);
  }

  /** There are so many faults that reading on would help nobody. */
  get hopeless(): boolean {
    return this.faults.size >= MOST_FAULTS;
  }

  report(line: number | undefined, message: string): void {
    if (!this.hopeless) this.faults.set(`${line}:${message}`, { line, message });
  }

  add(entry: WrittenRate): void {
    if (NO_RATE.test(entry.rate) || this.hopeless) return;
    try {
      const day = this.dates.read(entry.date, entry.line);
      if (day === undefined) this.awaitingDateOrder.push(entry);
      else this.enter(day, entry);
    } catch (error) {
      if (!(error instanceof RateFileError)) throw error;
      for (const { message } of error.faults) this.report(entry.line, message);
    }
  }

  /** Settles what had to wait for the whole file, and throws a RateFileError unless all is well. */
  finish(): void {
    for (const entry of this.awaitingDateOrder.splice(0)) this.add(entry);
    const [undated] = this.awaitingDateOrder;
    if (undated) this.report(undated.line, this.dates.doubtAbout(undated.date));
    for (const { line, message } of [...this.decimals.doubts(), ...this.extras.doubts()]) this.report(line, message);
    if (this.grid.isEmpty && this.faults.size === 0) refuse('The content holds no rates');
    if (this.faults.size === 0) return;
    const faults = [...this.faults.values()].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
    throw new RateFileError(this.hopeless ? [...faults, { message: `Stopped after ${MOST_FAULTS} faults` }] : faults);
  }

  /** Oldest first. */
  quotations(): Iterable<Quotation> {
    const { grid } = this;
    return inWholeUnits(grid.quotations(), ({ day, base, quote }) => !!grid.at(day, grid.pair(base, quote).column));
  }

  private enter(day: Day, entry: WrittenRate): void {
    const { base, quote, column } = this.pairOf(entry.base ?? this.base, entry.quote);
    const rate = this.rateOf(entry, quote, this.extras.amountOf(entry, base, quote));
    if (base === quote) {
      if (sameRate(rate, '1')) return;
      const remedy =
        entry.base === undefined ? ': set base for this source to the currency that it quotes against' : '';
      refuse(`One ${base} cannot be ${rate} ${quote}${remedy}`);
    }
    if (this.grid.isEmpty) this.statistic = entry.statistic;
    const isAlike =
      entry.statistic?.kind === this.statistic?.kind && entry.statistic?.months === this.statistic?.months;
    if (!isAlike && !this.extras.mixesSeries) {
      this.extras.mixesSeries = true;
      refuse('Daily rates, averages and closing rates must not be mixed: give each series a source of its own');
    }
    const earlier = this.grid.swap(day, column, rate);
    // Two series of one pair are reported once, and not again for each day.
    if (earlier !== undefined && !sameRate(earlier, rate) && !this.extras.mixesSeries) {
      refuse(`${base} to ${quote} on ${writeDay(day)} is given as both ${earlier} and ${rate}: keep one`);
    }
  }

  private rateOf({ rate, line, ungrouped }: WrittenRate, quote: string, amount: string | undefined): string {
    const digits = this.positive(rate, `The rate of ${quote}`, line, ungrouped);
    const per = amount === undefined ? '1' : this.positive(amount, 'The amount', line);
    const text = /^1(?:\.0*)?$/.test(per) ? digits : `${digits}/${per}`;
    return text.length < SHORTEST_VIEW ? text : Buffer.from(text).toString();
  }

  private positive(text: string, subject: string, line: number, ungrouped = false): string {
    return (
      positiveDecimal(this.decimals.read(text, line, ungrouped)) ??
      refuse(`${subject} must be a number above zero, not ${quoted(text)}`)
    );
  }

  private pairOf(baseText: string, quoteText: string): Pair {
    const known = this.pairsBySpelling.get(baseText)?.get(quoteText);
    if (known) return known;
    const pair = this.grid.pair(codeOf(baseText), codeOf(quoteText));
    this.pairsBySpelling.set(
      baseText,
      (this.pairsBySpelling.get(baseText) ?? new Map<string, Pair>()).set(quoteText, pair),
    );
    return pair;
  }
}

function codeOf(text: string): string {
  return currencyCode(text) ?? refuse(text ? notACode(text) : 'The base or the quote currency is missing');
}

export const Unrounded = Decimal.clone({ precision: 1e9 });

function sameRate(first: string, second: string): boolean {
  const [a = '', perA = '1'] = first.split('/');
  const [b = '', perB = '1'] = second.split('/');
  return Unrounded.mul(a, perB).eq(Unrounded.mul(b, perA));
}
