import { asField, Decimal, type Field, typesOf } from './fields.js';
import { OPERATIONS } from './operations.js';

const SCALARS: Readonly<Record<string, string>> = {
  string: 'String',
  integer: 'Int',
  number: 'Float',
  boolean: 'Boolean',
};

type Role = 'type' | 'input';

/** Choices such as half-even are no GraphQL names, so they are strings, spelled and checked as in REST. */
function describe({ description, enum: own, items }: Field, indent: string): string {
  const choices = own ?? items?.enum;
  return `${indent}${JSON.stringify(choices ? `${description} One of: ${choices.join(', ')}.` : description)}\n`;
}

/** The GraphQL schema, in its definition language. */
export function graphqlSchema(): string {
  const definitions = new Map<string, string>();

  const typeName = (field: Field, role: Role): string => {
    const { title, items, properties } = field;
    if (items) return `[${reference(items, role, true)}]`;
    if (!title) return SCALARS[typesOf(field)[0] ?? ''] ?? 'String';
    if (!definitions.has(title)) {
      definitions.set(title, '');
      const body = properties ? `${role} ${title} {\n${members(field, role, '  ')}}` : `scalar ${title}`;
      definitions.set(title, describe(title === Decimal.title ? asField(Decimal) : field, '') + body);
    }
    return title;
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
  const queries = Object.entries(OPERATIONS).map(
    ([name, { summary, input, output }]) =>
      `  ${JSON.stringify(summary)}\n  ${name}(\n${members(asField(input), 'input', '    ')}  ): ${typeName(asField(output), 'type')}\n`,
  );
  const query = `"Exact, dimension-checked conversion."\ntype Query {\n${queries.join('\n')}}`;
  return `${[query, ...definitions.values()].join('\n\n')}\n`;
}
