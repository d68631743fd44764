import type { Day } from './days.js';

/** On `day`, one `base` is `rate` of `quote`. */
export interface Quotation {
  readonly day: Day;
  readonly base: string;
  readonly quote: string;
  /** A positive decimal with every digit (`1.1684`, `1.4e-5`), or two around a slash for a rate quoted by amount. */
  readonly rate: string;
}

/** One pair's history, oldest first. Parallel arrays hold decades of rates in a few megabytes. */
interface History {
  readonly days: Int32Array;
  readonly rates: readonly string[];
}

/** The rates of one source. */
export class RateTable {
  /** Every day that has a rate, oldest first. */
  readonly days: Int32Array;
  /** Every currency, the bases first. */
  readonly currencies: readonly string[];
  private readonly pairs = new Map<string, Map<string, History>>();

  /** Takes quotations in any order. Of two for the same pair and day, the later one stands. */
  constructor(quotations: Iterable<Quotation>) {
    const days = new Set<Day>();
    const collected = new Map<string, Map<string, Draft>>();
    for (const { day, base, quote, rate } of quotations) {
      const quotes = entryOf(collected, base, () => new Map<string, Draft>());
      const draft = entryOf(quotes, quote, (): Draft => ({ days: [], rates: [] }));
      draft.days.push(day);
      draft.rates.push(rate);
      days.add(day);
    }
    for (const [base, quotes] of collected) {
      this.pairs.set(base, new Map([...quotes].map(([quote, draft]) => [quote, inOrder(draft)])));
    }
    this.days = Int32Array.from(days).sort();
    const quoted = [...collected.values()].flatMap((quotes) => [...quotes.keys()]);
    this.currencies = [...new Set([...collected.keys(), ...quoted])];
  }

  /** The rate as published for that day, in that direction. */
  rate(day: Day, base: string, quote: string): string | undefined {
    const history = this.pairs.get(base)?.get(quote);
    if (!history) return undefined;
    const index = lastIndexUpTo(history.days, day);
    return history.days[index] === day ? history.rates[index] : undefined;
  }

  /** The last day with any rate, no later than `limit`. */
  lastDay(limit = Infinity): Day | undefined {
    return this.days[lastIndexUpTo(this.days, limit)];
  }

  /** The last day with a rate for `currency`, no later than `limit`. */
  lastDayOf(currency: string, limit = Infinity): Day | undefined {
    let last: Day | undefined;
    for (const [base, quotes] of this.pairs) {
      for (const [quote, { days }] of quotes) {
        const day = base === currency || quote === currency ? days[lastIndexUpTo(days, limit)] : undefined;
        if (day !== undefined && (last === undefined || day > last)) last = day;
      }
    }
    return last;
  }
}

interface Draft {
  readonly days: Day[];
  readonly rates: string[];
}

function entryOf<Value>(map: Map<string, Value>, key: string, create: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) {
    value = create();
    map.set(key, value);
  }
  return value;
}

function inOrder({ days, rates }: Draft): History {
  const dayOf = (index: number) => days[index] ?? 0;
  const order = days.map((_, index) => index).sort((a, b) => dayOf(a) - dayOf(b));
  const latest = order.filter((index, place) => days[order[place + 1] ?? -1] !== days[index]);
  return { days: Int32Array.from(latest, dayOf), rates: latest.map((index) => rates[index] ?? '') };
}

function lastIndexUpTo(days: Int32Array, limit: number): number {
  let low = 0;
  let high = days.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((days[middle] ?? 0) <= limit) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
