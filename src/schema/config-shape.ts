import type { Static, TSchema } from '@sinclair/typebox';
import { either, quote } from '../core/base/errors.js';
import { nearest } from '../core/base/nearest.js';
import type { ConfigurationFault } from '../core/load/configuration.js';

export type KeyPath = ConfigurationFault['path'];
export type Report = (path: KeyPath, message: string) => void;

const MOST_CHOICES_LISTED = 8;

/**
 * Reports wherever `value` departs from `schema`, and returns the part that fits, so that later checks can still find
 * their own faults. A misspelt key counts as the key it was meant to be; an item that does not fit leaves a hole.
 */
export function conform<Schema extends TSchema>(schema: Schema, value: unknown, report: Report) {
  return fitting(schema, value, [], report) as Static<Schema> | undefined;
}

function fitting(schema: TSchema, value: unknown, path: KeyPath, report: Report): unknown {
  const shape = alternativesOf(schema).find((alternative) => admits(alternative, value));
  if (!shape) {
    report(path, mismatch(schema, value));
    return undefined;
  }
  if (Array.isArray(value)) {
    if (shape.minItems && value.length === 0) report(path, 'The list is empty');
    const items: unknown[] = [];
    for (const [index, item] of value.entries()) {
      const fit = fitting(shape.items, item, [...path, index], report);
      if (fit !== undefined) items[index] = fit;
    }
    return items;
  }
  if (shape.type === 'boolean') return /^true$/i.test(String(value));
  if (!isMapping(value)) return typeof value === 'string' ? value.trim() : value;
  if (shape.properties) return fittingObject(shape, value, path, report);
  const [member] = Object.values<TSchema>(shape.patternProperties);
  const entries = Object.entries(value).map(([key, item]) => [
    key,
    member && fitting(member, item, [...path, key], report),
  ]);
  return Object.fromEntries(entries.filter(([, item]) => item !== undefined));
}

function fittingObject(schema: TSchema, value: Record<string, unknown>, path: KeyPath, report: Report): unknown {
  const known = Object.keys(schema.properties);
  const given = new Map<string, unknown>();
  for (const [typed, item] of Object.entries(value)) {
    const key = known.includes(typed) ? typed : nearest(typed, known, 1)[0];
    if (key !== typed) {
      const hint = key ? `did you mean "${key}"?` : `the keys here are ${either(known, 'and')}`;
      report([...path, typed], `Unknown key ${quote(typed)}: ${hint}`);
    }
    const property = key && (key === typed || !Object.hasOwn(value, key)) && schema.properties[key];
    // A key with nothing after it, as when its entries are commented out, says nothing.
    if (property && item != null) given.set(key, fitting(property, item, [...path, typed], report));
  }
  const required: readonly string[] = schema.required ?? [];
  const lacking = required.filter((key) => given.get(key) === undefined);
  for (const key of lacking) if (!given.has(key)) report(path, `"${key}" is missing`);
  return lacking.length > 0 ? undefined : Object.fromEntries([...given].filter(([, item]) => item !== undefined));
}

function alternativesOf(schema: TSchema): TSchema[] {
  return schema.anyOf?.flatMap(alternativesOf) ?? [schema];
}

function admits(schema: TSchema, value: unknown): boolean {
  if ('const' in schema) return value === schema.const;
  if (schema.type === 'string') return typeof value === 'string' && value.trim().length >= (schema.minLength ?? 0);
  if (schema.type === 'number') return Number.isFinite(value);
  // A file's scalars all arrive as text.
  if (schema.type === 'boolean') return typeof value !== 'object' && /^(?:true|false)$/i.test(String(value));
  return schema.type === 'array' ? Array.isArray(value) : isMapping(value);
}

function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function mismatch(schema: TSchema, value: unknown): string {
  const alternatives = alternativesOf(schema);
  const choices = alternatives.filter((each) => 'const' in each).map((literal) => String(literal.const));
  if (choices.length === 0) return `Expected ${either(alternatives.map(nounFor))}, but found ${describe(value)}`;
  const [meant] = typeof value === 'string' ? nearest(value, choices, 1) : [];
  const listed =
    choices.length > MOST_CHOICES_LISTED ? [...choices.slice(0, MOST_CHOICES_LISTED), 'the like'] : choices;
  return meant
    ? `${describe(value)} is not a choice here: did you mean "${meant}"?`
    : `Expected ${either(listed)}, but found ${describe(value)}`;
}

function nounFor(schema: TSchema): string {
  if (schema.type === 'string') return 'text';
  if (schema.type === 'number') return 'a number';
  if (schema.type === 'boolean') return 'true or false';
  return schema.type === 'array' ? 'a list' : 'keys with values';
}

function describe(value: unknown): string {
  if (value == null || value === '') return 'nothing';
  if (Array.isArray(value)) return 'a list';
  return isMapping(value) ? 'keys with values' : quote(String(value));
}
