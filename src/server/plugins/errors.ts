import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { FastifyError, FastifyInstance, FastifyRequest } from 'fastify';
import { EtalonError } from '../../core/index.js';
import { mounted, problemOf } from '../../schema/problem.js';
import type { ProblemCode } from '../../schema/problem-types.js';
import { Refusal, refusal } from '../text/refusal.js';
import { refusedQuery } from '../workers/graphql/errors.js';
import { BODY_MIB } from './bodies.js';
import { JSON_TYPE, skipCompression } from './caching.js';
import type { ServiceContext } from './context.js';

export const PROBLEM_TYPE = 'application/problem+json; charset=utf-8';
/** How long the rest of a refused body is read and dropped. */
const LINGER_MS = 5000;

/** The code of each error in a request's reply, for its log line and the metrics. */
export const errorCodes = new WeakMap<FastifyRequest, readonly ProblemCode[]>();

/** Anything but a refusal is a fault of the service: it is logged, and the client learns nothing of it. */
export function refusalOf(error: unknown, request: FastifyRequest): Refusal {
  if (error instanceof Refusal && error.cause) request.log.error({ err: error.cause }, error.message);
  if (error instanceof Refusal) return error;
  if (error instanceof EtalonError) return new Refusal(problemOf(error));
  const { statusCode = 500, message } = error as Partial<FastifyError>;
  if (statusCode === 413) return refusal('LIMIT_EXCEEDED', `The body is over ${BODY_MIB} MiB. Send it in parts.`, 413);
  if (statusCode < 500) return refusal('INVALID_REQUEST', `${message}. Correct the request.`, statusCode);
  request.log.error({ err: error }, 'request failed');
  return refusal('INTERNAL_ERROR', 'The service failed on this request. Its log has the details.');
}

export function addErrorHandler(app: FastifyInstance, { mountPath }: ServiceContext): void {
  app.setErrorHandler((error, request, reply) => {
    const { problem, headers } = refusalOf(error, request);
    const isGraphql = request.routeOptions.config.kind === 'graphql';
    const body = mounted(problem, mountPath);
    const text = JSON.stringify(isGraphql ? refusedQuery(body) : body);
    errorCodes.set(request, [body.code]);
    reply.code(body.status).headers({ ...headers, 'cache-control': 'no-store' });
    reply.type(isGraphql ? JSON_TYPE : PROBLEM_TYPE);
    if (request.method !== 'POST' || request.raw.complete !== false || body.status === 408) return text;
    skipCompression(reply.header('content-length', Buffer.byteLength(text)));
    return Readable.from(linger(request, text));
  });
}

/** Closing on a client that is still sending would reset the connection, and lose the refusal with it. */
async function* linger({ raw }: FastifyRequest, text: string): AsyncGenerator<string> {
  yield text;
  await finished(raw.resume(), { signal: AbortSignal.timeout(LINGER_MS) }).catch(() => raw.socket.destroy());
}
