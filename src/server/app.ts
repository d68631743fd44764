import Fastify, { type FastifyBaseLogger, type FastifyInstance } from 'fastify';
import type { AppContext } from './context.js';
import { graphql } from './graphql/plugin.js';
import { contract } from './http/contract.js';
import { health } from './http/health.js';
import { addProblems, BODY_LIMIT, handleError } from './http/problems.js';
import { rest } from './http/rest.js';
import { Workload } from './http/workload.js';
import { readSettings, type Settings } from './settings.js';

export interface AppOptions extends Pick<AppContext, 'snapshots'>, Partial<Pick<AppContext, 'now'>> {
  readonly logger?: FastifyBaseLogger;
  /** Those left out have their defaults. */
  readonly settings?: Partial<Settings>;
}

/** Builds the service without starting it, so that tests and `main.ts` run the same app. */
export async function buildApp(options: AppOptions): Promise<FastifyInstance> {
  const { snapshots, logger, now = Date.now } = options;
  const settings = { ...readSettings({}), ...options.settings };
  const context: AppContext = { snapshots, now, settings, workload: new Workload(settings) };
  const app = Fastify({ loggerInstance: logger, bodyLimit: BODY_LIMIT, frameworkErrors: handleError });
  addProblems(app);
  app.register(rest, context);
  app.register(graphql, context);
  app.register(health, context);
  app.register(contract);
  await app.ready();
  return app;
}
