import type { Static, TObject } from '@sinclair/typebox';
import { EtalonError, either, quote } from '../core/base/errors.js';
import { nearest } from '../core/base/nearest.js';
import { asField, type Field, typesOf } from './json-schema.js';

/**
 * Checks requests against their declarations. Fastify's own validator drops unknown fields and coerces types,
 * and both hide a client's mistake.
 */

/** In a query string everything is text, and a list is a repeated parameter. */
export type Carrier = 'json' | 'query';

type Check = (value: unknown) => unknown;

/** A JSON number that no double holds is read as `{ [LONG_NUMBER]: digits }`, so that it cannot pass for a string. */
export const LONG_NUMBER = '#number';

/** The digits of such a number. Any other value comes back as it is. */
export function unboxed(value: unknown): unknown {
  const digits = typeof value === 'object' && value !== null && LONG_NUMBER in value && value[LONG_NUMBER];
  return typeof digits === 'string' ? digits : value;
}

const invalid = (field: string, detail: string, suggestions?: readonly string[]) =>
  new EtalonError('INVALID_REQUEST', detail, { field, suggestions });

function shown(value: unknown): string {
  if (typeof value === 'string') return `the text ${quote(value)}`;
  if (typeof value === 'bigint') return 'a BigInt';
  if (Array.isArray(value)) return 'a list';
  if (unboxed(value) !== value) return 'a long number';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

const mustBe = (name: string, expected: string, value: unknown) =>
  invalid(name, `\`${name}\` must be ${expected}, and is ${shown(value)}. Correct it.`);

const tooMuch = (field: string, limit: string) =>
  new EtalonError('LIMIT_EXCEEDED', `\`${field}\` may ${limit}. Ask for less at a time.`, { field });

function checkText({ enum: choices, pattern, examples, maxLength = Infinity }: Field, name: string): Check {
  const form = pattern === undefined ? undefined : new RegExp(pattern);
  return (value) => {
    if (typeof value !== 'string') throw mustBe(name, 'a string', value);
    if (value.length > maxLength) throw tooMuch(name, `have at most ${maxLength} characters`);
    if (choices && !choices.includes(value)) {
      throw invalid(name, `\`${name}\` cannot be ${quote(value)}. Choose ${either(choices)}.`, nearest(value, choices));
    }
    if (form && !form.test(value)) throw mustBe(name, `a code such as ${examples?.[0]}`, value);
    return value;
  };
}

function checkInteger({ minimum = 0, maximum = Infinity }: Field, name: string, carrier: Carrier): Check {
  return (given) => {
    const value = carrier === 'query' && /^-?\d{1,15}$/.test(`${given}`) ? Number(given) : given;
    if (typeof value !== 'number' || !Number.isInteger(value) || value < minimum) {
      throw mustBe(name, `a whole number from ${minimum} to ${maximum}`, value);
    }
    if (value > maximum) throw tooMuch(name, `be at most ${maximum}`);
    return value;
  };
}

function checkFlag(name: string, carrier: Carrier): Check {
  return (value) => {
    if (typeof value === 'boolean') return value;
    if (carrier === 'query' && (value === 'true' || value === 'false' || value === '')) return value !== 'false';
    throw mustBe(name, 'true or false', value);
  };
}

function checkList({ items, maxItems = Infinity }: Field, name: string, carrier: Carrier): Check {
  // The items of a batch or a series fail alone, so their operations check them.
  const checkItem = items && typesOf(items).join() === 'string' ? checkText(items, name) : undefined;
  const split = (value: unknown) => (items?.enum && typeof value === 'string' ? value.split(',') : value);
  return (given) => {
    const values = carrier === 'query' ? [given].flat().flatMap(split) : given;
    if (!Array.isArray(values)) throw mustBe(name, 'a list', values);
    if (values.length > maxItems) throw tooMuch(name, `have at most ${maxItems} entries`);
    return checkItem ? values.map(checkItem) : values.map(unboxed);
  };
}

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function checkObject(field: Field, name: string): Check {
  const check = validator(field as unknown as TObject, 'json');
  return (value) => {
    if (!isObject(value) || unboxed(value) !== value) throw mustBe(name, 'an object', value);
    return check(value);
  };
}

function checkOf(field: Field, name: string, carrier: Carrier): Check {
  if (field.type === 'string') return checkText(field, name);
  if (field.type === 'integer') return checkInteger(field, name, carrier);
  if (field.type === 'boolean') return checkFlag(name, carrier);
  if (field.type === 'array') return checkList(field, name, carrier);
  if (field.type === 'object') return checkObject(field, name);
  return (given) => {
    const value = unboxed(given);
    if (typeof value === 'string' || typeof value === 'number') return value;
    throw mustBe(name, 'a number or a string', value);
  };
}

/** Returns a function that gives a checked copy of a request. An optional field that is null or empty is left out. */
export function validator<Schema extends TObject>(
  schema: Schema,
  carrier: Carrier,
): (request: unknown) => Static<Schema> {
  const { properties = {}, required = [] } = asField(schema);
  const rules = new Map(
    Object.entries(properties).map(([name, field]) => [
      name,
      {
        name,
        check: checkOf(field, name, carrier),
        repeats: carrier === 'json' || field.type === 'array',
        isRequired: required.includes(name),
        keepsEmpty: required.includes(name) || field.type === 'boolean',
      },
    ]),
  );
  return (request) => {
    if (!isObject(request)) {
      const detail = `The request must be an object with ${either(required, 'and') || 'its parameters'}, and is ${shown(request)}. Correct it.`;
      throw new EtalonError('INVALID_REQUEST', detail);
    }
    const checked: Record<string, unknown> = {};
    let missing = required.length;
    for (const name in request) {
      const rule = rules.get(name);
      if (!rule) throw unknownParameter(name, [...rules.keys()]);
      const value = (request as Record<string, unknown>)[name];
      if (value === undefined || value === null || (value === '' && !rule.keepsEmpty)) continue;
      if (!rule.repeats && Array.isArray(value))
        throw invalid(name, `\`${name}\` is given ${value.length} times. Give it once.`);
      checked[rule.name] = rule.check(value);
      if (rule.isRequired) missing--;
    }
    if (missing === 0) return checked as Static<Schema>;
    const name = required.find((each) => checked[each] === undefined) ?? '';
    throw invalid(name, `\`${name}\` is missing. Add it: ${properties[name]?.description}`);
  };
}

function unknownParameter(name: string, known: readonly string[]): EtalonError {
  const suggestions = [
    ...new Set([...nearest(name, known), ...known.filter((each) => name.length > 2 && each.startsWith(name))]),
  ];
  const wayOut =
    suggestions.length > 0 ? `Did you mean ${either(suggestions)}?` : `Remove it. There are ${either(known, 'and')}.`;
  return invalid(name.slice(0, 60), `${quote(name)} is not a parameter here. ${wayOut}`, suggestions);
}
