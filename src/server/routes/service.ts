import compress from '@fastify/compress';
import type { FastifyInstance } from 'fastify';
import { addAccess } from '../plugins/access.js';
import { refuseBacklog } from '../plugins/backlog.js';
import { GZIP } from '../plugins/caching.js';
import type { ServiceContext } from '../plugins/context.js';
import { addErrorHandler } from '../plugins/errors.js';
import { addHeaders } from '../plugins/headers.js';
import { answerTogether } from '../plugins/in-step.js';
import type { Metrics } from '../plugins/metrics.js';
import { addRequestLog } from '../plugins/request-log.js';
import { addTracing } from '../plugins/tracing.js';
import { addUnmatched } from '../plugins/unmatched.js';
import { contractRoutes } from './contract.js';
import { graphqlRoutes } from './graphql.js';
import { operationRoutes } from './operations.js';
import { pageRoutes } from './pages.js';
import { probeRoutes } from './probes.js';
import { tableRoute } from './table.js';

/** Adds the whole service to a scope that is its own. With `ownsPrefix`, that includes the answer to unknown paths. */
export async function addService(app: FastifyInstance, context: ServiceContext, metrics: Metrics, ownsPrefix: boolean) {
  app.addHook('onClose', () => context.pool.close());
  // A body stays a stream unless its route's scope reads it, so that a request for no route is never read.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (_, stream, done) => done(null, stream));
  addErrorHandler(app, context);
  answerTogether(app);
  addTracing(app);
  addRequestLog(app, metrics);
  const addOtherMethods = addUnmatched(app, context, ownsPrefix);
  await addHeaders(app, context);
  // A host app that has this plugin compresses by its own settings.
  if (!app.hasReplyDecorator('compress')) await app.register(compress, { ...GZIP, globalDecompression: false });

  await app.register(probeRoutes, context);
  await app.register(contractRoutes, context);
  if (context.settings.pages) await app.register(pageRoutes, {});
  await app.register(async function guarded(scope) {
    const admit = await addAccess(scope, context);
    scope.get('/metrics', (_, reply) => {
      reply.type(metrics.registry.contentType).header('cache-control', 'no-store');
      return metrics.registry.metrics();
    });
    await scope.register(async function api(routes) {
      refuseBacklog(routes);
      routes.register(operationRoutes, context);
      routes.register(tableRoute, context);
      routes.register(graphqlRoutes, { ...context, admit, endpoint: 'graphql' });
      if (context.settings.subgraph) routes.register(graphqlRoutes, { ...context, admit, endpoint: 'subgraph' });
    });
  });
  addOtherMethods();
}
