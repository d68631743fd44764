import type { FastifyInstance } from 'fastify';
import { readPackageFile } from '../package-files.js';

export async function contract(app: FastifyInstance): Promise<void> {
  const openapi = readPackageFile('openapi.yaml');
  app.get('/openapi.yaml', (_, reply) => reply.type('application/yaml; charset=utf-8').send(openapi));
}
