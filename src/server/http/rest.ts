import type { FastifyInstance } from 'fastify';
import { EtalonError, quote } from '../../core/errors.js';
import { isJob, OPERATIONS } from '../../schema/operations.js';
import { validator } from '../../schema/validate.js';
import type { AppContext } from '../context.js';
import { parseExactJson } from './exact-json.js';
import { runJob } from './jobs.js';

export async function rest(app: FastifyInstance, { snapshots, now }: AppContext): Promise<void> {
  // `curl -d` calls its body a form unless told otherwise, so every body is read as JSON.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'string' }, async (_: unknown, body: string | Buffer) =>
    parseExactJson(body.toString()),
  );

  for (const { path, methods, input, run } of Object.values(OPERATIONS)) {
    const answer = (request: Record<string, unknown>) => {
      const outcome = run(snapshots.current, request, now());
      return isJob(outcome) ? runJob(outcome) : outcome;
    };
    const [fromQuery, fromBody] = [validator(input, 'query'), validator(input, 'json')];
    if (methods.includes('GET')) app.get(path, ({ query }) => answer(fromQuery(query)));
    if (methods.includes('POST')) app.post(path, ({ query, body }) => answer(fromBody(onlyBody(query, body))));
  }
}

/** An option in the query string of a POST would otherwise be dropped without a word. */
function onlyBody(query: unknown, body: unknown): unknown {
  for (const field in query as object) {
    throw new EtalonError(
      'INVALID_REQUEST',
      `A POST takes its parameters in the JSON body. Move ${quote(field)} there.`,
      { field },
    );
  }
  return body;
}
