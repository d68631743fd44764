import type { FastifyInstance } from 'fastify';
import mercurius from 'mercurius';
import { graphqlSchema } from '../../schema/graphql-schema.js';
import { problem } from '../../schema/problem.js';
import type { AppContext } from '../context.js';
import { parseExactJson } from '../http/exact-json.js';
import { type QueryContext, resolvers } from './resolvers.js';

export async function graphql(app: FastifyInstance, { snapshots, now }: AppContext): Promise<void> {
  app.removeContentTypeParser('application/json');
  app.addContentTypeParser('application/json', { parseAs: 'string' }, async (_: unknown, body: string | Buffer) =>
    parseExactJson(body.toString()),
  );
  await app.register(mercurius, {
    schema: graphqlSchema(),
    resolvers,
    jit: 1,
    queryDepth: 12,
    context: (): QueryContext => ({ registry: snapshots.current, now: now() }),
    errorFormatter(execution, context) {
      const { statusCode, response } = mercurius.defaultErrorFormatter(execution, context);
      const errors = response.errors?.map((error) => ({
        ...error,
        extensions: error.extensions?.code ? error.extensions : problem('INVALID_REQUEST', error.message),
      }));
      return { statusCode, response: { ...response, errors } as typeof response };
    },
  });
}
