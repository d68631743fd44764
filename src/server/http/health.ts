import type { FastifyInstance } from 'fastify';
import type { AppContext } from '../context.js';

/** A failed reload leaves the service ready, since the last good snapshot still serves; the body tells of it. */
export async function health(app: FastifyInstance, { snapshots }: AppContext): Promise<void> {
  app.get('/healthz', { logLevel: 'warn' }, () => ({ status: 'ok' }));
  app.get('/readyz', { logLevel: 'warn' }, () => ({ status: 'ready', ...snapshots.status() }));
}
