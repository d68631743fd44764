import type { FastifyInstance } from 'fastify';
import type { AppContext } from '../context.js';

/** A failed reload leaves the service ready, since the last good snapshot still serves; the body tells of it. */
export async function health(app: FastifyInstance, { snapshots, lifecycle }: AppContext): Promise<void> {
  app.get('/healthz', (_, reply) => reply.header('cache-control', 'no-store').send({ status: 'ok' }));
  app.get('/readyz', (_, reply) => {
    const [code, status] = lifecycle.isDraining ? [503, 'draining'] : [200, 'ready'];
    return reply
      .code(code)
      .header('cache-control', 'no-store')
      .send({ status, ...snapshots.status() });
  });
}
