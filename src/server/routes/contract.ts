import type { FastifyInstance } from 'fastify';
import { lazy } from '../../core/base/lazy.js';
import { problemPath } from '../../schema/problem.js';
import { PROBLEM_EXPLANATIONS } from '../../schema/problem-explanations.js';
import { PROBLEM_CODES, PROBLEM_TYPES } from '../../schema/problem-types.js';
import { readPackageFile } from '../config/package-files.js';
import { addEtags, answerHeaders } from '../plugins/caching.js';
import type { ServiceContext } from '../plugins/context.js';

/** The OpenAPI document, and the pages that each problem's `type` leads to. */
export async function contractRoutes(app: FastifyInstance, { settings, mountPath }: ServiceContext): Promise<void> {
  const withHeaders = answerHeaders({ ...settings, apiKeys: [] });
  const serve = (path: string, type: string, body: () => string) =>
    app.get(path, (_, reply) => withHeaders(reply, { body: body(), isDated: true }, `${type}; charset=utf-8`));
  await addEtags(app);
  const server = () => `servers:\n  - url: ${mountPath ? JSON.stringify(mountPath) : '/'}`;
  const yaml = readPackageFile('openapi.yaml').replace(/^servers:\n.*/m, server);
  serve('/openapi.yaml', 'application/yaml', () => yaml);
  // `npm run generate` writes this copy, since parsing the YAML would hold up the main thread.
  const json = lazy(() =>
    JSON.stringify({ ...JSON.parse(readPackageFile('openapi.json')), servers: [{ url: mountPath || '/' }] }),
  );
  serve('/openapi.json', 'application/json', json);
  for (const code of PROBLEM_CODES) {
    const [{ title }, explanation] = [PROBLEM_TYPES[code], PROBLEM_EXPLANATIONS[code]];
    serve(problemPath(code), 'text/plain', () => `${title} (${code})\n\n${explanation}\n`);
  }
}
