import { EtalonError } from '../base/errors.js';
import { toWarnings, type Warning } from '../base/warnings.js';
import { startWork } from '../base/work.js';
import { type Day, writeDay } from '../money/days.js';
import { chosenSources, factorOf, publishedRate, type Rate, routeAmong } from '../money/exchange.js';
import { fixedSource } from '../money/fixed-rates.js';
import { legsIn, meritOf } from '../money/legs.js';
import { type MoneyOptions, moneyOptions, type Now, requestedDay } from '../money/money-options.js';
import type { RateSource } from '../money/rate-table.js';
import { rateWarnings } from '../money/rate-warnings.js';
import { unavailable } from '../money/unavailable.js';
import { DEFAULT_FORMAT } from '../numbers/format.js';
import { dividePowers, single } from '../numbers/powers.js';
import type { Registry } from '../registry/registry.js';

export interface RatesRequest {
  readonly base?: string;
  readonly quotes?: readonly string[];
  readonly date?: string;
  readonly period?: string | number;
  readonly start?: string;
  readonly end?: string;
  readonly source?: string;
}

export interface RateList {
  readonly items: Rate[];
  readonly warnings?: Warning[];
}

const MOST_RATES = 50_000;

const codeOf = (text: string) => text.trim().toUpperCase();

/** The first source that has all the currencies asked for, at the time asked or on some day of the range, answers. */
export function rates(registry: Registry, request: RatesRequest, now: Now): RateList {
  const money = moneyOptions(request, now);
  const range = rangeOf(request);
  const chosen = chosenSources(registry.rates, request.source);
  const asked = request.quotes?.length
    ? [...new Set(request.quotes.flatMap((list) => list.split(',')).map(codeOf))]
    : undefined;
  const baseIn = (source: RateSource | undefined) =>
    request.base === undefined ? (source?.table.currencies[0] ?? '') : codeOf(request.base);
  let partial: RateList | undefined;
  for (const source of asked && chosen.length === 0 ? [fixedSource()] : chosen) {
    const { table } = source;
    const base = baseIn(source);
    const quotes = asked ?? table.currencies.filter((code) => code !== base);
    const days = range ? table.days.filter((day) => day >= range.start && day <= range.end) : [money.day];
    if (days.length * quotes.length > MOST_RATES) {
      throw new EtalonError(
        'LIMIT_EXCEEDED',
        `That would be more than ${MOST_RATES} rates. Ask for fewer quotes or a shorter range.`,
      );
    }
    // A range lists what was published, so no rate stands in for a later day.
    const published = range ? { ...source, lookBack: 0 } : source;
    const items: Rate[] = [];
    const warnings: Warning[] = [];
    for (const day of days) {
      for (const quote of quotes) {
        startWork();
        const found = rateIn(published, base, quote, { ...money, day }, asked !== undefined);
        if (!found) continue;
        items.push(range && day !== undefined ? { ...found.rate, date: writeDay(day) } : found.rate);
        warnings.push(...found.warnings);
      }
    }
    const found = new Set(items.map(({ quote }) => quote));
    if (asked ? !asked.every((code) => found.has(code)) : found.size === 0) continue;
    if (warnings.length === 0) return { items };
    if (!partial || mostDays(items) > mostDays(partial.items))
      partial = { items, warnings: toWarnings(warnings, false) };
  }
  if (partial) return partial;
  const day = range ? Math.min(range.end, money.today) : money.day;
  throw unavailable(chosen, [baseIn(chosen[0]), ...(asked ?? [])].slice(0, 20), { ...money, day });
}

const mostDays = (items: readonly Rate[]) => items.reduce((most, { days = 0 }) => Math.max(most, days), 0);

/** A cross rate has the date of its oldest leg, and the days of its shortest. A list of all quotes has only the source's own. */
function rateIn(source: RateSource, base: string, quote: string, money: MoneyOptions, isAsked: boolean) {
  const pair = dividePowers(single(base), single(quote));
  const isListed = base === quote ? source.table.currencies.includes(base) : isAsked || legsIn(source, pair, money);
  const route = isListed ? routeAmong([source], pair, money) : undefined;
  if (!route) return undefined;
  const { fixed, market } = route;
  const [dating = { source: source.name, day: source.table.lastDay(money.day ?? money.today) ?? money.today }] = market
    ? market.legs.toSorted((a, b) => meritOf(a) - meritOf(b))
    : fixed.toSorted((a, b) => b.day - a.day);
  const rate = DEFAULT_FORMAT.writeReal(factorOf([...fixed, ...(market?.legs ?? [])]));
  return {
    rate: { ...publishedRate({ ...dating, base, quote, rate: '1' }), rate },
    warnings: market && money.period ? rateWarnings(source, market.legs, money) : [],
  };
}

function rangeOf({ date, period, start, end }: RatesRequest): { start: Day; end: Day } | undefined {
  if (start === undefined && end === undefined) return undefined;
  const field = date !== undefined ? 'date' : period !== undefined ? 'period' : undefined;
  if (field) throw new EtalonError('INVALID_REQUEST', `Give either \`${field}\`, or \`start\` and \`end\`.`, { field });
  const range = {
    start: start === undefined ? -Infinity : requestedDay(start, 'start'),
    end: end === undefined ? Infinity : requestedDay(end, 'end'),
  };
  if (range.start > range.end)
    throw new EtalonError('INVALID_REQUEST', '`start` is after `end`. Swap them.', { field: 'start' });
  return range;
}
