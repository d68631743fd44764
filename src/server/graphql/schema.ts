import { assertScalarType, buildSchema, GraphQLError, type GraphQLSchema, Kind, type ValueNode } from 'graphql';
import { graphqlSchema } from '../../schema/graphql-schema.js';
import { OPERATIONS } from '../../schema/operations.js';
import { validator } from '../../schema/validate.js';
import { exactNumber } from '../http/exact-json.js';

const notADecimal = (node?: ValueNode) => new GraphQLError('A Decimal is a number or a string.', { nodes: node });

/** Each field of Query, with the check of its arguments that REST makes too. */
export const QUERIES = new Map(
  Object.entries(OPERATIONS).map(([name, operation]) => [
    name,
    { operation, check: validator(operation.input, 'json') },
  ]),
);

export const DECIMAL = {
  parseValue(value: unknown): string | number {
    if (typeof value === 'string' || typeof value === 'number') return value;
    throw notADecimal();
  },
  parseLiteral(node: ValueNode): string | number {
    if (node.kind === Kind.STRING) return node.value;
    if (node.kind === Kind.INT || node.kind === Kind.FLOAT) return exactNumber(node.value);
    throw notADecimal(node);
  },
};

export function executableSchema(): GraphQLSchema {
  const schema = buildSchema(graphqlSchema(), { noLocation: true });
  Object.assign(assertScalarType(schema.getType('Decimal')), DECIMAL);
  return schema;
}
