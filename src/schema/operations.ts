import type { Static, TObject } from '@sinclair/typebox';
import { attempt } from '../core/base/errors.js';
import { LIMITS } from '../core/base/limits.js';
import * as core from '../core/index.js';
import type { Now } from '../core/money/money-options.js';
import { withDefaults } from './batch-defaults.js';
import { problemOf } from './problem.js';
import type { REPLIES } from './replies.js';
import * as requests from './requests.js';
import { validator } from './validate.js';

/** What a server tells an operation about the reply that its answer goes into. */
export interface ReplyContext {
  /** The path that the service is mounted under, which starts each problem's `type`. */
  readonly prefix: string;
  /** Takes the length of each part of a long answer as it is made, and throws once the reply is too large. */
  count(characters: number): void;
}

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

type ReplyName = keyof typeof REPLIES;

interface Declaration<Input extends TObject, Output extends ReplyName> {
  readonly path: string;
  readonly methods: readonly ('GET' | 'POST')[];
  readonly summary: string;
  readonly input: Input;
  /** By its name, so that a bundle of the library goes without those shapes. */
  readonly output: Output;
  readonly example: Static<Input>;
  /** The answer may change with the rates or the day, even when it lists no `rates`. */
  readonly usesRates?: boolean;
  /** Left out by an operation with a single short answer, which costs `SINGLE_COST`. */
  cost?(request: Static<Input>): Cost;
  /** Whether the server hands the request to a worker thread. */
  isHeavy?(request: Static<Input>): boolean;
  run(
    registry: core.Registry,
    request: Static<Input>,
    now: Now,
    reply?: ReplyContext,
  ): Static<(typeof REPLIES)[Output]>;
}

export type Operation = Declaration<TObject, ReplyName>;

const declare = <Input extends TObject, Output extends ReplyName>(declaration: Declaration<Input, Output>): Operation =>
  declaration;

const listing = <Output extends ReplyName>(
  name: string,
  output: Output,
  q: string,
  run: Declaration<typeof requests.ListingRequest, Output>['run'],
) =>
  declare({
    path: `/v1/${name}`,
    methods: ['GET'],
    summary: `List the ${name}.`,
    input: requests.ListingRequest,
    output,
    example: { q },
    cost: () => LISTING_COST,
    run,
  });

/** Each is a REST route and, under its key, a GraphQL query. */
export const OPERATIONS: Readonly<Record<string, Operation>> = {
  convert: declare({
    path: '/v1/convert',
    methods: ['GET', 'POST'],
    summary: 'Convert a value to another unit.',
    input: requests.ConvertRequest,
    output: 'Result',
    example: { value: '5', from: 'km', to: 'mi' },
    run: core.convert,
  }),
  evaluate: declare({
    path: '/v1/evaluate',
    methods: ['GET', 'POST'],
    summary: 'Work out a formula of quantities, checking its dimensions.',
    input: requests.EvaluateRequest,
    output: 'Result',
    example: { expression: '25 mmol/L * 100 mL * 118.9 g/mol', to: 'mg' },
    run: core.evaluate,
  }),
  check: declare({
    path: '/v1/check',
    methods: ['GET', 'POST'],
    summary: 'Say whether a unit or formula has the expected dimension.',
    input: requests.CheckRequest,
    output: 'Check',
    example: { expression: '0.5 * 3 kg * (2 m/s)^2', expected: 'energy' },
    run(registry, request, _now, reply) {
      const { reason, ...verdict } = core.check(registry, request);
      return reason ? { ...verdict, reason: problemOf(reason, reply?.prefix) } : verdict;
    },
  }),
  factor: declare({
    path: '/v1/factor',
    methods: ['GET'],
    summary: 'Give the factor and offset between two units.',
    input: requests.FactorRequest,
    output: 'Factor',
    example: { from: 'degC', to: 'degF' },
    run: core.factor,
  }),
  convertBatch: declare({
    path: '/v1/convert/batch',
    methods: ['POST'],
    summary: 'Make many different conversions.',
    input: requests.BatchRequest,
    output: 'Batch',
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
    run: convertBatch,
  }),
  convertSeries: declare({
    path: '/v1/convert/series',
    methods: ['POST'],
    summary: 'Convert many values from one unit to another.',
    input: requests.SeriesRequest,
    output: 'Series',
    example: { values: ['32', 98.6, null], from: 'degF', to: 'degC' },
    usesRates: true,
    cost(series) {
      const count = countOf(series.values, LIMITS.series);
      return { points: count, values: count };
    },
    isHeavy: () => true,
    run: core.convertSeries,
  }),
  units: declare({
    path: '/v1/units',
    methods: ['GET'],
    summary: 'List and search the units.',
    input: requests.UnitsRequest,
    output: 'UnitPage',
    example: { q: 'naut', compatibleWith: 'm', limit: 1 },
    cost: () => LISTING_COST,
    run: core.units,
  }),
  unit: declare({
    path: '/v1/unit',
    methods: ['GET'],
    summary: 'Describe a unit expression.',
    input: requests.UnitRequest,
    output: 'UnitDescription',
    example: { unit: 'mph' },
    run: core.unit,
  }),
  dimensions: listing('dimensions', 'DimensionList', 'torque', core.dimensions),
  systems: listing('systems', 'SystemList', 'cgs', core.systems),
  prefixes: listing('prefixes', 'PrefixList', 'kibi', core.prefixes),
  constants: listing('constants', 'ConstantList', 'faraday', core.constants),
  substances: listing('substances', 'SubstanceList', 'glucose', core.substances),
  rates: declare({
    path: '/v1/rates',
    methods: ['GET'],
    summary: 'Give the exchange rates of a day or of a range of days, or their average over a period.',
    input: requests.RatesRequest,
    output: 'RateList',
    example: { base: 'USD', quotes: ['GBP'], date: '2026-04-13' },
    usesRates: true,
    cost: (request) => (isRange(request) ? RANGE_COST : LISTING_COST),
    isHeavy: isRange,
    run: core.rates,
  }),
};

const checkConvertRequest = validator(requests.ConvertRequest, 'json');

function convertBatch(
  registry: core.Registry,
  batch: Static<typeof requests.BatchRequest>,
  now: Now,
  reply?: ReplyContext,
): Static<typeof REPLIES.Batch> {
  const results = batch.requests.map((request, index) => {
    const outcome = attempt(() =>
      core.convert(registry, checkConvertRequest(withDefaults(request, batch.defaults)), now),
    );
    if (outcome instanceof core.EtalonError) return { error: { index, ...problemOf(outcome, reply?.prefix) } };
    reply?.count(outcome.value.length + outcome.text.length + outcome.input.length);
    return { result: outcome };
  });
  return { results };
}
