import supertest from 'supertest';
import { afterAll, beforeAll } from 'vitest';
import { buildApp } from '../../src/server/app.js';
import { NOW, registryWith } from './core.js';

const STATUS = { error: null, reloads: { succeeded: 0, failed: 0 }, sources: [] };

/** Serves an app on a loopback port for the tests of one file or block. `options` go to `buildApp`. */
export function useService(options = {}, registry = registryWith()) {
  let app;
  beforeAll(async () => {
    app = await buildApp({ snapshots: { current: registry, status: () => STATUS }, now: () => NOW, ...options });
    await app.listen({ host: '127.0.0.1', port: 0 });
  });
  afterAll(() => app.close());
  const http = () => supertest(app.server);
  return {
    http,
    url: () => app.listeningOrigin,
    get: (path, query = {}) => http().get(path).query(query),
    post: (path, body) => http().post(path).send(body),
    graphql: async (query, variables?) => (await http().post('/graphql').send({ query, variables })).body,
  };
}
