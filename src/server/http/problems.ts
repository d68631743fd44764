import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { quote } from '../../core/errors.js';
import { EtalonError } from '../../core/index.js';
import { nearest } from '../../core/nearest.js';
import { OPERATIONS } from '../../schema/operations.js';
import { PROBLEM_CODES, PROBLEM_TYPES, type Problem, problem, problemOf, problemPath } from '../../schema/problem.js';
import { Refusal } from './refusal.js';

export const BODY_LIMIT = 8 * 1024 * 1024;

export function sendProblem(reply: FastifyReply, body: Problem): FastifyReply {
  return reply.code(body.status).type('application/problem+json').send(body);
}

export function problemFor(error: unknown, log: FastifyRequest['log']): Problem {
  if (error instanceof EtalonError) return problemOf(error);
  if (error instanceof Refusal) return error.problem;
  const { statusCode = 500, message } = error as Partial<FastifyError>;
  if (statusCode === 413) return problem('LIMIT_EXCEEDED', 'The body is larger than 8 MiB. Send it in parts.', 413);
  if (statusCode < 500) return problem('INVALID_REQUEST', `${message}. Correct the request.`, statusCode);
  log.error({ err: error }, 'request failed');
  return problem('INTERNAL_ERROR', 'The service failed on this request. Its log has the details.');
}

export function handleError(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  if (error instanceof Refusal) reply.headers(error.headers);
  sendProblem(reply, problemFor(error, request.log));
}

/** The one error handler, and the pages that each problem's `type` leads to. */
export function addProblems(app: FastifyInstance): void {
  app.setErrorHandler(handleError);
  app.setNotFoundHandler(({ url, method }, reply) => {
    const [path = ''] = url.split('?');
    const allowed = ['GET', 'POST'].filter((each) => app.hasRoute({ method: each, url: path }));
    if (allowed.length > 0) {
      const detail = `${path} does not take ${method}. Use ${allowed.join(' or ')}.`;
      return sendProblem(reply.header('allow', allowed.join(', ')), problem('INVALID_REQUEST', detail, 405));
    }
    const paths = Object.values(OPERATIONS).map((operation) => operation.path);
    const suggestions = [...nearest(path, paths, 1), ...nearest(`/v1${path}`, paths, 1)];
    const wayOut = suggestions.length > 0 ? `Did you mean ${suggestions[0]}?` : 'The routes are in /openapi.yaml.';
    return sendProblem(reply, {
      ...problem('INVALID_REQUEST', `There is no route ${quote(path)}. ${wayOut}`, 404),
      suggestions,
    });
  });
  for (const code of PROBLEM_CODES) {
    const { title, explanation } = PROBLEM_TYPES[code];
    app.get(problemPath(code), () => `${title} (${code})\n\n${explanation}\n`);
  }
}
