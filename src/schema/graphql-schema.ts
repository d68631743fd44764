import { type TObject, Type } from '@sinclair/typebox';
import { Decimal } from './fields.js';
import { asField, type Field, typesOf } from './json-schema.js';
import { OPERATIONS } from './operations.js';
import { Result } from './replies.js';
import { OPTIONS } from './requests.js';

const SCALARS: Readonly<Record<string, string>> = {
  string: 'String',
  integer: 'Int',
  number: 'Float',
  boolean: 'Boolean',
};

/** GraphQL gives `convert` its arguments one by one, so this name is free for the entries of a batch. */
const RENAMED: Readonly<Record<string, string>> = { BatchEntry: 'ConvertRequest' };

type Role = 'type' | 'input';

/** Choices such as half-even are no GraphQL names, so they are strings, spelled and checked as in REST. */
function describe({ description, enum: own, items }: Field, indent: string): string {
  const choices = own ?? items?.enum;
  return `${indent}${JSON.stringify(choices ? `${description} One of: ${choices.join(', ')}.` : description)}\n`;
}

/** The name of an operation's field, in a schema whose names start with `prefix`. */
export const queryName = (name: string, prefix: string) =>
  prefix ? prefix.toLowerCase() + name.charAt(0).toUpperCase() + name.slice(1) : name;

/** Writes the fields of a schema, and gathers the types that they use. */
function schemaWriter(prefix: string) {
  const definitions = new Map<string, string>();

  const typeName = (field: Field, role: Role): string => {
    const { title, items, properties } = field;
    if (items) return `[${reference(items, role, true)}]`;
    if (!title) return SCALARS[typesOf(field)[0] ?? ''] ?? 'String';
    const name = prefix + (RENAMED[title] ?? title);
    if (!definitions.has(name)) {
      definitions.set(name, '');
      const body = properties ? `${role} ${name} {\n${members(field, role, '  ')}}` : `scalar ${name}`;
      definitions.set(name, describe(title === Decimal.title ? asField(Decimal) : field, '') + body);
    }
    return name;
  };

  const reference = (field: Field, role: Role, isRequired: boolean) =>
    typeName(field, role) + (isRequired && !typesOf(field).includes('null') ? '!' : '');

  const members = ({ properties = {}, required = [] }: Field, role: Role, indent: string) =>
    Object.entries(properties)
      .map(
        ([name, field]) =>
          `${describe(field, indent)}${indent}${name}: ${reference(field, role, required.includes(name))}\n`,
      )
      .join('');

  // Results are nullable, so that a failed field leaves its siblings whole.
  const field = (name: string, summary: string, input: TObject, output: TObject) =>
    `  ${JSON.stringify(summary)}\n  ${name}(\n${members(asField(input), 'input', '    ')}  ): ${typeName(asField(output), 'type')}\n`;

  const queries = Object.entries(OPERATIONS).map(([name, { summary, input, output }]) =>
    field(queryName(name, prefix), summary, input, output),
  );
  const query = `type Query {\n${queries.join('\n')}}`;
  return { field, query, withTypes: (...parts: string[]) => `${[...parts, ...definitions.values()].join('\n\n')}\n` };
}

/** The GraphQL schema, in its definition language. */
export function graphqlSchema(): string {
  const { query, withTypes } = schemaWriter('');
  return withTypes(`"Exact, dimension-checked conversion."\n${query}`);
}

/** Starts every name that the subgraph adds to a graph, so that none clashes with another team's. */
export const SUBGRAPH_PREFIX = 'Etalon';
export const ENTITY = `${SUBGRAPH_PREFIX}Quantity`;

/** The federation subgraph, as a gateway reads it. */
export function subgraphSchema(): string {
  const { field, query, withTypes } = schemaWriter(SUBGRAPH_PREFIX);
  const link = 'extend schema @link(url: "https://specs.apollo.dev/federation/v2.0", import: ["@key"])';
  const entity = `"A number with its unit, which any subgraph can return."
type ${ENTITY} @key(fields: "value unit") {
  "The number, as text so that no digit is lost."
  value: String!
  "The unit of the number."
  unit: String!
${field('convert', 'Convert the quantity to another unit.', Type.Object(OPTIONS), Result)}}`;
  return withTypes(link, query, entity);
}
