import {
  coerceInputValue,
  type GraphQLInputType,
  type GraphQLSchema,
  getNullableType,
  isListType,
  isNonNullType,
  type OperationDefinitionNode,
  typeFromAST,
  type VariableDefinitionNode,
  valueFromAST,
} from 'graphql';
import type { Job } from '../../core/index.js';
import { invalid, overLimit } from './errors.js';

const ITEMS_A_STEP = 64;
/** Far above what any list within an input object may hold, and quick to coerce. */
const LONGEST_INNER_LIST = 20_000;

/** Coerces the variables as the library does, but a long list a few items at a time. */
export function* coerceVariables(
  schema: GraphQLSchema,
  { variableDefinitions = [] }: OperationDefinitionNode,
  given: Record<string, unknown> = {},
): Job<Record<string, unknown>> {
  const coerced: Record<string, unknown> = Object.create(null);
  for (const definition of variableDefinitions) {
    const name = definition.variable.name.value;
    // Validation has made sure of this.
    const type = typeFromAST(schema, definition.type) as GraphQLInputType;
    if (Object.hasOwn(given, name)) coerced[name] = yield* coerce(definition, type, given[name]);
    else if (definition.defaultValue) coerced[name] = valueFromAST(definition.defaultValue, type);
    else if (isNonNullType(type))
      throw invalid(`Variable "$${name}" of type "${type}" is missing. Add it.`, definition);
    yield;
  }
  return coerced;
}

function* coerce(definition: VariableDefinitionNode, type: GraphQLInputType, value: unknown): Job<unknown> {
  const name = `$${definition.variable.name.value}`;
  const coerceOne = (item: unknown, itemType: GraphQLInputType, index?: number) => {
    if (typeof item === 'object' && item !== null && hasLongList(item)) {
      throw overLimit(`Variable "${name}" holds a list of more than ${LONGEST_INNER_LIST} items. Send it in parts.`);
    }
    return coerceInputValue(item, itemType, (path, _, { message }) => {
      const steps = index === undefined ? path : [index, ...path];
      const place = steps.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('');
      throw invalid(`Variable "${name}${place}" has an invalid value. ${message}`, definition);
    });
  };
  const list = getNullableType(type);
  if (!isListType(list) || !Array.isArray(value)) return coerceOne(value, type);
  const items = [];
  for (const item of value) {
    if (items.push(coerceOne(item, list.ofType, items.length)) % ITEMS_A_STEP === 0) yield;
  }
  return items;
}

const hasLongList = (holder: object) =>
  !Array.isArray(holder) &&
  Object.values(holder).some((each) => Array.isArray(each) && each.length > LONGEST_INNER_LIST);
