import type { Static, TObject } from '@sinclair/typebox';
import { attempt } from '../core/base/errors.js';
import * as core from '../core/index.js';
import type { Now } from '../core/money/money-options.js';
import { withDefaults } from './batch-defaults.js';
import { problemOf } from './problem.js';
import type { Batch } from './replies.js';
import * as requests from './requests.js';
import { validator } from './validate.js';

/** What a server tells an operation about the reply that its answer goes into. */
export interface ReplyContext {
  /** The path that the service is mounted under, which starts each problem's `type`. */
  readonly prefix: string;
  /** Takes the length of each part of a long answer as it is made, and throws once the reply is too large. */
  count(characters: number): void;
}

/** The part of an operation that the library has too. */
export interface Call<Input extends TObject, Answer> {
  readonly input: Input;
  run(registry: core.Registry, request: Static<Input>, now: Now, reply?: ReplyContext): Answer;
}

const call = <Input extends TObject, Answer>(input: Input, run: Call<Input, Answer>['run']): Call<Input, Answer> => ({
  input,
  run,
});

export const CALLS = {
  convert: call(requests.ConvertRequest, core.convert),
  evaluate: call(requests.EvaluateRequest, core.evaluate),
  check: call(requests.CheckRequest, (registry, request, _now, reply) => {
    const { reason, ...verdict } = core.check(registry, request);
    return reason ? { ...verdict, reason: problemOf(reason, reply?.prefix) } : verdict;
  }),
  factor: call(requests.FactorRequest, core.factor),
  convertBatch: call(requests.BatchRequest, convertBatch),
  convertSeries: call(requests.SeriesRequest, core.convertSeries),
  units: call(requests.UnitsRequest, core.units),
  unit: call(requests.UnitRequest, core.unit),
  dimensions: call(requests.ListingRequest, core.dimensions),
  systems: call(requests.ListingRequest, core.systems),
  prefixes: call(requests.ListingRequest, core.prefixes),
  constants: call(requests.ListingRequest, core.constants),
  substances: call(requests.ListingRequest, core.substances),
  rates: call(requests.RatesRequest, core.rates),
};

const checkConvertRequest = validator(requests.ConvertRequest, 'json');

function convertBatch(
  registry: core.Registry,
  batch: Static<typeof requests.BatchRequest>,
  now: Now,
  reply?: ReplyContext,
): Static<typeof Batch> {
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
