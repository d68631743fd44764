import Fastify, { type FastifyInstance } from 'fastify';
import { type DocumentNode, GraphQLError, type GraphQLSchema, getOperationAST } from 'graphql';
import mercurius, { type MercuriusContext } from 'mercurius';
import { EtalonError, quote } from '../../../core/base/errors.js';
import { mounted, problem } from '../../../schema/problem.js';
import type { ProblemCode } from '../../../schema/problem-types.js';
import { refusal } from '../../text/refusal.js';
import { type Answer, type OperationRunner, writeJson } from '../answer.js';
import { CostLimit } from './cost.js';
import { isFieldError, type QueryResult, refusedQuery, withProblems } from './errors.js';
import type { GraphqlQuery, GraphqlRequest } from './request.js';
import { executableSchema, type ResolverContext } from './schema.js';
import { measureQuery } from './shape.js';

const NOT_PERSISTED = problem('PERSISTED_QUERY_NOT_FOUND', 'The hash is not known. Send the query with it.');

export interface QueryContext extends ResolverContext {
  readonly parameters: GraphqlQuery;
  readonly isGet: boolean | undefined;
  /** The query is known to be small and well formed, and Mercurius may run its compiled form. */
  readonly mayCompile: boolean;
}

/** `cache` is the number of queries that Mercurius keeps, and compiles when they come again. */
export async function addMercurius(app: FastifyInstance, cache: number | false, schema = executableSchema()) {
  await app.register(mercurius, {
    schema,
    routes: false,
    cache,
    jit: 1,
    graphql: { validateOptions: { maxErrors: 10 } },
    errorFormatter: (response) => ({ statusCode: 200, response }),
  });
  // Variables that come from this hook are coerced once and not twice. A document from it is never compiled.
  app.graphql.addHook('preExecution', async (_schema, document, given) => {
    const context = given as MercuriusContext & QueryContext;
    const { variables: sent = {} } = context.parameters;
    const variables = typeof sent === 'string' ? JSON.parse(sent) : sent;
    if (context.mayCompile) return { variables };
    checkOperation(document, context);
    return { variables, document };
  });
}

function checkOperation(document: DocumentNode, { parameters: { operationName }, isGet }: QueryContext): void {
  const operation = getOperationAST(document, operationName);
  if (operation?.operation === 'query') return;
  const fault = operationName ? `no operation named ${quote(operationName)}` : 'several operations';
  if (!operation) throw new GraphQLError(`The query has ${fault}. Choose one with operationName.`);
  const detail = `There is no ${operation.operation}: every operation is a query. Use query.`;
  throw isGet ? refusal('INVALID_REQUEST', detail, 405, { allow: 'POST' }) : new GraphQLError(detail);
}

export async function executeQuery(app: FastifyInstance, context: QueryContext): Promise<QueryResult> {
  const { parameters, runner, mayCompile } = context;
  const { query, operationName } = parameters;
  // Apollo's clients look for this message.
  if (query === undefined) return refusedQuery(mounted(NOT_PERSISTED, runner.prefix), 'PersistedQueryNotFound');
  try {
    const tokens = mayCompile ? 0 : measureQuery(query).tokens;
    context.limit?.chargeTokens(tokens);
    const { data, errors } = await app.graphql(query, context, undefined, operationName);
    if (!errors) return { data };
    // Compiled queries word their own errors differently, so the interpreter has the last word.
    if (mayCompile && !errors.every(isFieldError)) return await executeQuery(app, { ...context, mayCompile: false });
    return withProblems(data, errors, runner.prefix);
  } catch (error) {
    const { code, errors = [error] } = error as { code?: string; errors?: unknown[] };
    const isInvalid =
      error instanceof EtalonError || error instanceof GraphQLError || code === 'MER_ERR_GQL_VALIDATION';
    if (!isInvalid) throw error;
    return withProblems(null, errors as GraphQLError[], runner.prefix);
  }
}

export function answerOf(results: QueryResult[], isBatch = false, isDated = false, isLong = false): Answer {
  const errorCodes: ProblemCode[] = [];
  for (const { errors = [] } of results) for (const { extensions } of errors) errorCodes.push(extensions.code);
  const isRefused = !isBatch && results[0]?.data === undefined && errorCodes[0] !== NOT_PERSISTED.code;
  const reply = isBatch ? results : results[0];
  return { body: isLong ? writeJson(reply, Infinity) : JSON.stringify(reply), isDated, errorCodes, isRefused };
}

/** Executes any request within the cost limit. It is for a worker thread, whose Fastify app never listens. */
export async function heavyExecutor(schema?: GraphQLSchema) {
  const app = Fastify();
  await addMercurius(app, false, schema);
  await app.ready();
  return async (request: GraphqlRequest, runner: OperationRunner): Promise<Answer> => {
    const shared = { runner, limit: new CostLimit(), isGet: request.isGet, mayCompile: false };
    const queries = request.queries.map((parameters) => executeQuery(app, { ...shared, parameters }));
    const results = await Promise.all(queries);
    shared.limit.check();
    return answerOf(results, request.isBatch, runner.isDated, true);
  };
}
