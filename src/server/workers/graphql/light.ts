import type { FastifyInstance } from 'fastify';
import { BoundedCache } from '../../../core/base/bounded-cache.js';
import { OPERATIONS } from '../../../schema/operations.js';
import type { Answer, OperationRunner } from '../answer.js';
import { addMercurius, answerOf, executeQuery, type QueryContext } from './execute.js';
import type { GraphqlRequest } from './request.js';
import { INTROSPECTION_FIELDS, measureQuery } from './shape.js';

/** What the main thread takes on: the first two for each query, the others for a whole request. */
const MOST = { characters: 4096, tokens: 400, roots: 16, fields: 400 };
const CACHED_QUERIES = 100;

/** `share` is the part of those limits that it uses. If it may be compiled, `compilable` is its name, or ''. */
type Summary = { readonly share: number; readonly compilable?: string };

function summarise(query: string): Summary {
  const { operations, tokens, fields } = measureQuery(query);
  const roots = fields.filter(({ depth }) => depth === 0);
  const isHeavy = roots.some(({ name }) => INTROSPECTION_FIELDS.includes(name) || OPERATIONS[name]?.isHeavy);
  if (isHeavy || tokens > MOST.tokens) return { share: Infinity };
  const share = Math.max(roots.length / MOST.roots, fields.length / MOST.fields);
  const [only, another] = operations;
  // Mercurius compiles one operation of a document, and lets null pass for a variable that has a default.
  const hasDefaults = only?.variableDefinitions?.some(({ defaultValue }) => defaultValue);
  const compiles = only?.operation === 'query' && !another && !hasDefaults;
  return { share, compilable: compiles ? (only.name?.value ?? '') : undefined };
}

/** Executes small requests on the main thread. The function returned gives nothing for one that needs a worker. */
export async function lightExecutor(app: FastifyInstance) {
  await addMercurius(app, CACHED_QUERIES);
  const summaries = new BoundedCache<Summary>(CACHED_QUERIES);

  function summaryOf(query = ''): Summary {
    if (query.length > MOST.characters) return { share: Infinity };
    try {
      const known = summaries.get(query);
      const summary = known ?? summarise(query);
      if (!known) summaries.set(query, summary);
      return summary;
    } catch {
      // Execution finds the same fault, and reports it.
      return { share: 1 / MOST.roots };
    }
  }

  async function executeAll(contexts: QueryContext[], isBatch: boolean | undefined, runner: OperationRunner) {
    const results = [];
    for (const context of contexts) results.push(await executeQuery(app, context));
    return answerOf(results, isBatch, runner.isDated);
  }

  return (request: GraphqlRequest, runner: OperationRunner): Promise<Answer> | undefined => {
    const contexts = [];
    let total = 0;
    for (const parameters of request.queries) {
      const { share, compilable } = summaryOf(parameters.query);
      total += share;
      if (total > 1 || typeof parameters.variables === 'string') return undefined;
      const mayCompile = compilable !== undefined && (parameters.operationName ?? compilable) === compilable;
      contexts.push({ runner, parameters, isGet: request.isGet, mayCompile });
    }
    return executeAll(contexts, request.isBatch, runner);
  };
}
