import type { FastifyError, FastifyRequest } from 'fastify';
import { EtalonError } from '../../core/index.js';
import { type Problem, problem, problemOf } from '../../schema/problem.js';
import type { Exchange } from './exchange.js';
import { Refusal } from './refusal.js';
import { JSON_TYPE } from './send.js';

export const PROBLEM_TYPE = 'application/problem+json; charset=utf-8';

/** How long the rest of a refused body is read and dropped. */
const LINGER_MS = 5000;

/** Anything but a refusal is a fault of the service: it is logged, and the client learns nothing of it. */
export function problemFor(error: unknown, log: FastifyRequest['log'], reqId?: string): Problem {
  if (error instanceof EtalonError) return problemOf(error);
  if (error instanceof Refusal) return error.problem;
  const { statusCode = 500, code, message } = error as Partial<FastifyError>;
  if (code === 'FST_ERR_BAD_URL') return problem('INVALID_REQUEST', 'The path has a bad % escape. Write % as %25.');
  if (statusCode < 500) return problem('INVALID_REQUEST', `${message}. Correct the request.`, statusCode);
  log.error({ err: error, reqId }, 'request failed');
  return problem('INTERNAL_ERROR', 'The service failed on this request. Its log has the details.');
}

/** The one error handler. */
export function refuse(exchange: Exchange, error: unknown): void {
  const { request, response, routed, id } = exchange;
  const hasLeft = request.socket?.destroyed;
  if (hasLeft || response.headersSent) {
    // A reply that breaks off must not pass for a whole one.
    if (!hasLeft) exchange.noteError(problemFor(error, routed.log, id).code);
    response.destroy();
    return;
  }
  sendProblem(exchange, problemFor(error, routed.log, id), error instanceof Refusal ? error.headers : {});
}

/** GraphQL clients get the same members, in the shape that they read. */
export function sendProblem(exchange: Exchange, body: Problem, headers: Refusal['headers'] = {}): void {
  exchange.noteError(body.code);
  if (exchange.route.path !== '/graphql') {
    sendRefusal(exchange, body.status, { 'content-type': PROBLEM_TYPE, ...headers }, body);
  } else {
    const errors = [{ message: body.detail, extensions: body }];
    sendRefusal(exchange, body.status, { 'content-type': JSON_TYPE, ...headers }, { errors });
  }
}

export function sendRefusal(exchange: Exchange, status: number, headers: Refusal['headers'], body: object): void {
  const { request, response } = exchange;
  const text = JSON.stringify(body);
  const own = { ...headers, 'cache-control': 'no-store', 'content-length': `${Buffer.byteLength(text)}` };
  response.writeHead(status, [...exchange.commonHeaders(), ...Object.entries(own).flat()]);
  if (request.method !== 'POST' || request.complete || status === 408) {
    response.end(text);
    return;
  }
  // Closing on a client that is still sending would reset the connection, and lose the refusal with it.
  response.write(text);
  const timer = setTimeout(() => response.end(() => request.socket.destroy()), LINGER_MS);
  response.once('close', () => clearTimeout(timer));
  request.once('end', () => response.end()).resume();
}
