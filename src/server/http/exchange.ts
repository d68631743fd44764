import type { IncomingMessage, ServerResponse } from 'node:http';
import type { FastifyRequest } from 'fastify';
import type { ProblemCode } from '../../schema/problem.js';
import type { AppContext } from '../context.js';
import { requestId } from './request-id.js';
import type { Task } from './task.js';

/** What the exchanges of one route have in common. */
export interface Route {
  readonly path: string;
  readonly method: string;
  readonly context: AppContext;
  readonly cors: (request: IncomingMessage) => readonly string[];
  /** Counts and logs an exchange whose response has closed. */
  readonly record: (exchange: Exchange) => void;
}

/** One request and its response, from the headers to the log line. */
export class Exchange {
  readonly request: IncomingMessage;
  readonly id: string;
  readonly started = performance.now();
  /** The code of each error in the reply. A GraphQL reply may have several. */
  errorCodes: ProblemCode[] | undefined = undefined;
  private admitted: Task | undefined = undefined;

  constructor(
    readonly routed: Pick<FastifyRequest, 'raw' | 'log' | 'query' | 'ip'>,
    readonly response: ServerResponse,
    readonly route: Route,
  ) {
    this.request = routed.raw;
    this.id = requestId(this.request.headers['x-request-id']);
    response.on('close', () => route.record(this));
  }

  /** The request's long work, admitted on first use. Throws the 503 if there is no room. */
  get task(): Task {
    this.admitted ??= this.route.context.workload.admit(this.response);
    return this.admitted;
  }

  noteError(code: ProblemCode): void {
    this.errorCodes ??= [];
    this.errorCodes.push(code);
  }

  /** What every reply carries, as names and values in turn, which is the form that Node writes fastest. */
  commonHeaders(): string[] {
    const { context, cors } = this.route;
    const headers = [
      'x-request-id',
      this.id,
      'x-content-type-options',
      'nosniff',
      'content-security-policy',
      "default-src 'none'; frame-ancestors 'none'",
    ];
    for (const each of cors(this.request)) headers.push(each);
    if (context.lifecycle.isDraining) this.response.shouldKeepAlive = false;
    return headers;
  }
}
