import { checkOptions, converterFor } from '../conversion/compile.js';
import { Converter } from '../conversion/converter.js';
import { destinationOf } from '../conversion/destination.js';
import { type ReadValue, readNumber, readValueWithUnit } from '../conversion/read-value.js';
import { attempt, EtalonError, located } from '../errors.js';
import { readRequest } from '../evaluation/request-scope.js';
import { type MoneyOptions, moneyOptions } from '../money/exchange.js';
import { Rational } from '../numbers/rational.js';
import type { Options } from '../options.js';
import type { Result } from '../output/result.js';
import type { Registry } from '../registry/registry.js';
import { startWork } from '../work.js';

export interface ConvertRequest extends Options {
  readonly value: string | number;
  readonly from?: string;
}

const PLAIN_DECIMAL = /^-?\d{1,60}(?:\.\d{1,60})?(?:[eE][-+]?\d{1,3})?$/;
const NUMBER_AND_WORD = /^(-?\d+(?:\.\d+)?) ([\p{L}°]+(?:\/\p{L}+)?)$/u;

/** `now` is in milliseconds since 1970, and dates the rates. */
export function convert(registry: Registry, request: ConvertRequest, now: number): Result {
  startWork();
  const money = moneyOn(request, now);
  const text = valueText(request.value, request);
  const { from } = request;
  if (from !== undefined) return convertFrom(registry, text, from, request, money);
  // "5 km" can share the plan of from=km. On any trouble the full reading gives the better error.
  const [, number, unit] = (request.notation === undefined && !request.define && NUMBER_AND_WORD.exec(text)) || [];
  const isUnit = unit?.split('/').every((word) => registry.lookUp(word)?.readings[0]?.type !== 'variable');
  const quick =
    number && unit && isUnit ? attempt(() => convertFrom(registry, number, unit, request, money)) : undefined;
  return quick && !(quick instanceof EtalonError) ? quick : convertWithUnit(registry, text, request, money);
}

/** Most conversions need no rates, so the day is worked out on demand; but a wrong date is always refused. */
export function moneyOn(options: Options, now: number): () => MoneyOptions {
  if (options.date === undefined) return () => moneyOptions(options, now);
  const money = moneyOptions(options, now);
  return () => money;
}

/** A JSON number has a decimal point, whatever `decimalMark` says of strings. */
export function valueText(value: string | number, { decimalMark }: Options): string {
  if (typeof value === 'string') return value;
  // The items of a series come unchecked, and [1] must not pass for 1.
  if (typeof value === 'object') return Array.isArray(value) ? '[…]' : '{…}';
  return decimalMark === 'comma' ? `${value}`.replace('.', ',') : `${value}`;
}

/** The text as the fast path takes it, with a decimal point; or nothing that it would take. */
export function withPoint(text: string, { decimalMark }: Options): string {
  if (decimalMark !== 'comma') return text;
  return text.includes('.') ? '' : text.replace(',', '.');
}

export function readValue(registry: Registry, field: string, text: string, options: Options): ReadValue {
  const plain = withPoint(text, options);
  if (PLAIN_DECIMAL.test(plain)) return { value: Rational.parse(plain), words: plain };
  const { decimalMark, define } = options;
  return readRequest(registry, { decimalMark, define }, 'ignored', (scope) =>
    scope.within(field, text, () => readNumber(text, scope)),
  );
}

function convertFrom(
  registry: Registry,
  text: string,
  from: string,
  options: Options,
  money: () => MoneyOptions,
): Result {
  const converter = converterFor(registry, from, options, money);
  const result = converter.convertPlain(withPoint(text, options), money);
  if (result) return result;
  const { value, words } = readValue(registry, 'value', text, options);
  const outcome = attempt(() => converter.convert(value, words + converter.inputUnit, money));
  if (!(outcome instanceof EtalonError)) return outcome;
  throw outcome.code === 'OUT_OF_RANGE' ? located(outcome, { field: 'value' }) : outcome;
}

function convertWithUnit(registry: Registry, text: string, options: Options, money: () => MoneyOptions): Result {
  checkOptions(options, true);
  const { quantity, words, destination, scope } = readRequest(registry, options, money(), (scope) => {
    const read = readValueWithUnit(text, scope);
    return { ...read, destination: destinationOf(read.quantity.unit, scope, options), scope };
  });
  return new Converter(destination, scope, options).convert(quantity.value, words, money);
}
