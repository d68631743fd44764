import Fastify, { type FastifyBaseLogger, type FastifyInstance, LogController } from 'fastify';
import { readSettings, type Settings } from './config/settings.js';
import { answerHalfClosed, connectionOptions } from './plugins/connections.js';
import { createContext, type ServiceContext } from './plugins/context.js';
import { createMetrics } from './plugins/metrics.js';
import { routeBadUrl } from './plugins/unmatched.js';
import { addService } from './routes/service.js';
import { parseQuery } from './text/query-string.js';

type Parts = Pick<ServiceContext, 'snapshots'> & Partial<Pick<ServiceContext, 'now' | 'lifecycle'>>;

/** Builds the service as an app of its own without starting it, so that tests and `main.ts` run the same app. */
export async function buildApp(options: Parts & { logger?: FastifyBaseLogger; settings?: Partial<Settings> }) {
  const { snapshots, logger, now = Date.now, lifecycle } = options;
  const settings = { ...readSettings({}), ...options.settings };
  const context = createContext({ snapshots, now, settings, mountPath: '' }, lifecycle);
  const metrics = createMetrics(context);
  const app: FastifyInstance = Fastify({
    ...connectionOptions(settings, metrics),
    loggerInstance: logger,
    // No route has log options, and pino makes a child far more quickly without them.
    childLoggerFactory: (parent, bindings) => parent.child(bindings),
    // Fastify's own two lines for each request hold its query string.
    logController: new LogController({ disableRequestLogging: true }),
    trustProxy: settings.trustedProxies.length > 0 && [...settings.trustedProxies],
    routerOptions: { querystringParser: parseQuery },
    frameworkErrors: (_error, _request, reply) => routeBadUrl(app, reply),
  });
  answerHalfClosed(app.server);
  await addService(app, context, metrics, true);
  await app.ready();
  return app;
}
