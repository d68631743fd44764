import { converterFor } from '../conversion/compile.js';
import type { Converter } from '../conversion/converter.js';
import type { Route } from '../conversion/route.js';
import { readValue, valueText, withPoint } from '../conversion/value-text.js';
import { attempt, type ErrorCode, EtalonError } from '../errors.js';
import type { Job } from '../job.js';
import { type MoneyOptions, moneyOn, type Rate } from '../money/exchange.js';
import { ZERO } from '../numbers/rational.js';
import { absolute, compare, type Real } from '../numbers/real.js';
import type { Options } from '../options.js';
import type { Step } from '../output/result.js';
import { writeValue } from '../output/written-value.js';
import { applyStages } from '../plans/stages.js';
import type { Registry } from '../registry/registry.js';
import { isReal, realPart } from '../values/value.js';
import type { Warning } from '../warnings.js';
import { startWork } from '../work.js';

export interface SeriesRequest extends Options {
  readonly values: readonly (string | number | null)[];
  readonly from: string;
}

export interface SeriesError {
  readonly index: number;
  readonly code: ErrorCode;
  readonly detail: string;
}

export interface Series {
  readonly values: readonly (string | null)[];
  readonly unit: string;
  readonly warnings: readonly Warning[];
  readonly errors: readonly SeriesError[];
  readonly rates?: readonly Rate[];
  readonly steps?: readonly Step[];
}

const VALUES_A_PAUSE = 1024;

export function* convertSeries(registry: Registry, request: SeriesRequest, now: number): Job<Series> {
  startWork();
  const money = moneyOn(request, now);
  const converter = converterFor(registry, request.from, request, money);
  const route = converter.route ?? (yield* routeOfLargest(registry, converter, request, money));
  if (route.target.length > 1) {
    throw new EtalonError(
      'INVALID_REQUEST',
      'A series has one number for each value, so no mixed unit. Give one unit, or use a batch.',
      { field: 'to' },
    );
  }
  const { format } = route;
  const passage = route.on(money);
  const values = new Array<string | null>(request.values.length).fill(null);
  const errors: SeriesError[] = [];

  /** Converts from `start` on, up to the first value that needs the general path or is due a pause. */
  const convertPlain = (start: number): number => {
    const end = Math.min(values.length, start + VALUES_A_PAUSE);
    for (let index = start; index < end; index++) {
      const value = request.values[index] ?? null;
      if (value === null) continue;
      const digits = passage.fast?.apply(withPoint(valueText(value, request), request), format.reach);
      if (!digits || (format.lossless && format.loses(digits))) return index;
      values[index] = format.write(digits);
    }
    return end;
  };
  const convertAny = (text: string): string => {
    const { value } = readValue(registry, 'values', text, request);
    if (!isReal(value))
      throw new EtalonError(
        'INVALID_NUMBER',
        `A series holds plain numbers, and this is ${value.description}. Use a batch.`,
      );
    return writeValue(applyStages(passage.stages, value), format).value;
  };

  for (let index = 0; index < values.length; index++) {
    startWork();
    index = convertPlain(index);
    const value = request.values[index] ?? null;
    const outcome = value === null ? null : attempt(() => convertAny(valueText(value, request)));
    if (outcome instanceof EtalonError) errors.push({ index, code: outcome.code, detail: outcome.message });
    else if (outcome !== null) values[index] = outcome;
    yield;
  }
  return { values, unit: route.label, warnings: passage.warnings, errors, ...converter.sourcesOf(route, passage) };
}

/** A series has one unit, so its largest value chooses it. */
function* routeOfLargest(
  registry: Registry,
  converter: Converter,
  request: SeriesRequest,
  money: () => MoneyOptions,
): Job<Route> {
  let largest: Real = ZERO;
  for (const value of request.values) {
    startWork();
    attempt(() => {
      const real =
        value === null ? ZERO : realPart(readValue(registry, 'values', valueText(value, request), request).value);
      if (compare(absolute(real), absolute(largest)) > 0 && converter.routeFor(real, money)) largest = real;
    });
    yield;
  }
  return converter.routeFor(largest, money);
}
