import type { Static, TObject } from '@sinclair/typebox';
import { LIMITS } from '../core/base/limits.js';
import { CALLS, type Call } from './calls.js';
import * as replies from './replies.js';
import type * as requests from './requests.js';

/** What a request takes from the GraphQL cost limit. */
export interface Cost {
  /** A value of a series is 1, and a full batch costs as much as a full series. */
  readonly points: number;
  readonly requests?: number;
  readonly values?: number;
}

export const SINGLE_COST: Cost = { points: LIMITS.series / LIMITS.batch };
const LISTING_COST: Cost = { points: 1000 };
const RANGE_COST: Cost = { points: LIMITS.series / 2 };

/** A list over its own limit costs nothing, because it is refused before any work. */
const countOf = ({ length }: readonly unknown[], limit: number) => (length > limit ? 0 : length);
const isRange = ({ start, end }: Static<typeof requests.RatesRequest>) => Boolean(start || end);

interface Declaration<Input extends TObject, Output extends TObject> extends Call<Input, Static<Output>> {
  readonly path: string;
  readonly methods: readonly ('GET' | 'POST')[];
  readonly summary: string;
  readonly output: Output;
  readonly example: Static<Input>;
  /** The answer may change with the rates or the day, even when it lists no `rates`. */
  readonly usesRates?: boolean;
  /** Left out by an operation with a single short answer, which costs `SINGLE_COST`. */
  cost?(request: Static<Input>): Cost;
  /** Whether the server hands the request to a worker thread. */
  isHeavy?(request: Static<Input>): boolean;
}

export type Operation = Declaration<TObject, TObject>;

const declare = <Input extends TObject, Output extends TObject>(declaration: Declaration<Input, Output>): Operation =>
  declaration;

const listing = <Output extends TObject>(
  name: string,
  call: Call<typeof requests.ListingRequest, Static<Output>>,
  output: Output,
  q: string,
) =>
  declare({
    ...call,
    path: `/v1/${name}`,
    methods: ['GET'],
    summary: `List the ${name}.`,
    output,
    example: { q },
    cost: () => LISTING_COST,
  });

/** Each is a REST route and, under its key, a GraphQL query. */
export const OPERATIONS: Readonly<Record<string, Operation>> = {
  convert: declare({
    ...CALLS.convert,
    path: '/v1/convert',
    methods: ['GET', 'POST'],
    summary: 'Convert a value to another unit.',
    output: replies.Result,
    example: { value: '5', from: 'km', to: 'mi' },
  }),
  evaluate: declare({
    ...CALLS.evaluate,
    path: '/v1/evaluate',
    methods: ['GET', 'POST'],
    summary: 'Work out a formula of quantities, checking its dimensions.',
    output: replies.Result,
    example: { expression: '25 mmol/L * 100 mL * 118.9 g/mol', to: 'mg' },
  }),
  check: declare({
    ...CALLS.check,
    path: '/v1/check',
    methods: ['GET', 'POST'],
    summary: 'Say whether a unit or formula has the expected dimension.',
    output: replies.Check,
    example: { expression: '0.5 * 3 kg * (2 m/s)^2', expected: 'energy' },
  }),
  factor: declare({
    ...CALLS.factor,
    path: '/v1/factor',
    methods: ['GET'],
    summary: 'Give the factor and offset between two units.',
    output: replies.Factor,
    example: { from: 'degC', to: 'degF' },
  }),
  convertBatch: declare({
    ...CALLS.convertBatch,
    path: '/v1/convert/batch',
    methods: ['POST'],
    summary: 'Make many different conversions.',
    output: replies.Batch,
    example: {
      requests: [
        { value: '12', from: 'in', to: 'ft' },
        { value: '1', from: 'Sv', to: 'Gy' },
      ],
    },
    usesRates: true,
    cost(batch) {
      const count = countOf(batch.requests, LIMITS.batch);
      return { points: count * SINGLE_COST.points, requests: count };
    },
    isHeavy: () => true,
  }),
  convertSeries: declare({
    ...CALLS.convertSeries,
    path: '/v1/convert/series',
    methods: ['POST'],
    summary: 'Convert many values from one unit to another.',
    output: replies.Series,
    example: { values: ['32', 98.6, null], from: 'degF', to: 'degC' },
    usesRates: true,
    cost(series) {
      const count = countOf(series.values, LIMITS.series);
      return { points: count, values: count };
    },
    isHeavy: () => true,
  }),
  units: declare({
    ...CALLS.units,
    path: '/v1/units',
    methods: ['GET'],
    summary: 'List and search the units.',
    output: replies.UnitPage,
    example: { q: 'naut', compatibleWith: 'm', limit: 1 },
    cost: () => LISTING_COST,
  }),
  unit: declare({
    ...CALLS.unit,
    path: '/v1/unit',
    methods: ['GET'],
    summary: 'Describe a unit expression.',
    output: replies.UnitDescription,
    example: { unit: 'mph' },
  }),
  dimensions: listing('dimensions', CALLS.dimensions, replies.DimensionList, 'torque'),
  systems: listing('systems', CALLS.systems, replies.SystemList, 'cgs'),
  prefixes: listing('prefixes', CALLS.prefixes, replies.PrefixList, 'kibi'),
  constants: listing('constants', CALLS.constants, replies.ConstantList, 'faraday'),
  substances: listing('substances', CALLS.substances, replies.SubstanceList, 'glucose'),
  rates: declare({
    ...CALLS.rates,
    path: '/v1/rates',
    methods: ['GET'],
    summary: 'Give the exchange rates of a day or of a range of days, or their average over a period.',
    output: replies.RateList,
    example: { base: 'USD', quotes: ['GBP'], date: '2026-04-13' },
    usesRates: true,
    cost: (request) => (isRange(request) ? RANGE_COST : LISTING_COST),
    isHeavy: isRange,
  }),
} satisfies Record<keyof typeof CALLS, Operation>;
