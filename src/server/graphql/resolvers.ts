import { GraphQLError, GraphQLScalarType, Kind } from 'graphql';
import type { MercuriusContext } from 'mercurius';
import type { Registry } from '../../core/index.js';
import { isJob, OPERATIONS, type Operation } from '../../schema/operations.js';
import { validator } from '../../schema/validate.js';
import { exactNumber } from '../http/exact-json.js';
import { runJob } from '../http/jobs.js';
import { problemFor } from '../http/problems.js';

/** One snapshot and one time for all the fields of a request. */
export interface QueryContext {
  readonly registry: Registry;
  readonly now: number;
}

const notADecimal = () => new GraphQLError('A Decimal is a number or a string.');

const Decimal = new GraphQLScalarType({
  name: 'Decimal',
  parseValue(value) {
    if (typeof value === 'string' || typeof value === 'number') return value;
    throw notADecimal();
  },
  parseLiteral(node) {
    if (node.kind === Kind.STRING) return node.value;
    if (node.kind === Kind.INT || node.kind === Kind.FLOAT) return exactNumber(node.value);
    throw notADecimal();
  },
});

function resolverOf({ input, run }: Operation) {
  const validate = validator(input, 'json');
  return (_: unknown, args: unknown, context: MercuriusContext) => {
    const { registry, now, reply } = context as MercuriusContext & QueryContext;
    const refuse = (error: unknown): never => {
      const problem = problemFor(error, reply.log);
      throw new GraphQLError(problem.detail, { extensions: problem });
    };
    try {
      const outcome = run(registry, validate(args), now);
      return isJob(outcome) ? runJob(outcome).catch(refuse) : outcome;
    } catch (error) {
      return refuse(error);
    }
  };
}

export const resolvers = {
  Decimal,
  Query: Object.fromEntries(Object.entries(OPERATIONS).map(([name, operation]) => [name, resolverOf(operation)])),
};
