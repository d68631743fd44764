import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { mounted } from '../../schema/problem.js';
import type { Admit } from '../plugins/access.js';
import { readBodies } from '../plugins/bodies.js';
import { addEtags, addVary, answerHeaders, GZIP, JSON_TYPE, skipCompression } from '../plugins/caching.js';
import type { ServiceContext } from '../plugins/context.js';
import { errorCodes } from '../plugins/errors.js';
import { SHORT_BODY } from '../text/exact-json.js';
import { Refusal, refusal } from '../text/refusal.js';
import { refusedQuery } from '../workers/graphql/errors.js';
import { answerOf } from '../workers/graphql/execute.js';
import { lightExecutor } from '../workers/graphql/light.js';
import { type GraphqlRequest, readGraphqlBody, readGraphqlUrl } from '../workers/graphql/request.js';
import { persistedQueries } from './persisted-queries.js';

const RESPONSE_TYPE = 'application/graphql-response+json; charset=utf-8';
const ACCEPTS_RESPONSE_TYPE = /application\/graphql-response\+json(?![^,]*;\s*q=0(?:\.0*)?\s*(?:,|$))/i;
const BODY_TYPE = /^application\/(?:(json)|graphql)\s*(?:;|$)/i;

/** Each is a path, and a task of the worker threads. */
type Endpoint = 'graphql' | 'subgraph';

/** GraphQL over HTTP, as its specification has it, with batches and persisted queries as Apollo's clients send them. */
export async function graphqlRoutes(
  app: FastifyInstance,
  context: ServiceContext & { admit?: Admit; endpoint: Endpoint },
) {
  const { settings, pool, newRunner, mountPath, admit, endpoint } = context;
  // A gateway sends pages of entities, which are batches, so only worker threads load the subgraph.
  const executeLight = endpoint === 'graphql' ? await lightExecutor(app) : undefined;
  const withHeaders = answerHeaders(settings);
  const withQuery = persistedQueries();

  const executeHeavy = (graphql: GraphqlRequest, reply: FastifyReply) =>
    pool.run(endpoint, graphql, reply.raw).catch((error) => {
      // A limit is GraphQL's to report. Overload and faults are HTTP's.
      if (!(error instanceof Refusal && error.problem.code === 'LIMIT_EXCEEDED')) throw error;
      const refused = refusedQuery(mounted(error.problem, mountPath));
      return answerOf(new Array(graphql.queries.length).fill(refused), graphql.isBatch);
    });

  async function respond(request: FastifyRequest, reply: FastifyReply, sent: GraphqlRequest) {
    for (let counted = 1; admit && counted < sent.queries.length; counted++) await admit(request);
    const graphql = { ...sent, queries: sent.queries.map(withQuery) };
    const answer = await (executeLight?.(graphql, newRunner()) ?? executeHeavy(graphql, reply));
    const isModern = ACCEPTS_RESPONSE_TYPE.test(request.headers.accept ?? '');
    if (answer.errorCodes?.length) errorCodes.set(request, answer.errorCodes);
    // Clients that ask for plain JSON read errors only from a 200.
    if (answer.isRefused && isModern) reply.code(400);
    // The plugin would negotiate an encoding before it looked at the length.
    if (answer.body.length < GZIP.threshold) skipCompression(reply);
    return withHeaders(reply, answer, isModern ? RESPONSE_TYPE : JSON_TYPE);
  }

  const config = { kind: 'graphql' } as const;
  app.register(async function reads(scope) {
    await addEtags(scope);
    scope.get<{ Querystring: Record<string, unknown> }>(`/${endpoint}`, { config }, (request, reply) =>
      respond(request, addVary(reply, 'accept'), readGraphqlUrl(request.query)),
    );
  });
  app.register(async function posts(scope) {
    readBodies(scope, context);
    scope.post<{ Body: Buffer }>(`/${endpoint}`, { config }, (request, reply) => {
      const [body, type] = [request.body, BODY_TYPE.exec(request.headers['content-type'] ?? '')];
      if (!type) throw refusal('INVALID_REQUEST', 'GraphQL takes JSON. Send "Content-Type: application/json".', 415);
      const isJson = type[1] !== undefined;
      if (body.length <= SHORT_BODY) return respond(request, reply, readGraphqlBody(body.toString(), isJson));
      return pool.run('readGraphql', { body, isJson }, reply.raw).then((sent) => respond(request, reply, sent));
    });
  });
}
