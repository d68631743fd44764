import type { FastifyBaseLogger, FastifyInstance, FastifyReply, onRequestHookHandler } from 'fastify';
import type { Problem } from '../../schema/problem.js';
import type { AppContext } from '../context.js';
import type { Metrics } from '../metrics/metrics.js';
import { accessCheck } from './access.js';
import { corsHeaders } from './cors.js';
import { Exchange, type Route } from './exchange.js';

declare module 'fastify' {
  interface FastifyRequest {
    exchange: Exchange;
  }
  interface FastifyContextConfig {
    /** The route answers through `send`, which writes the common headers itself. */
    sendsDirectly?: boolean;
  }
}

export const DIRECT = { config: { sendsDirectly: true } };

/** Probes are open to all, and so are the pages, which a browser fetches without a key. */
const GUARDED = /^\/(?:v1\/|graphql$|metrics$)/;
const PROBE = /^\/(?:healthz|readyz)$/;
const LONGEST_LOGGED_PATH = 200;

/**
 * Gives each request its Exchange: an id, the common headers, the access check, a log line and its metrics.
 * It is one synchronous hook, made for each route. Fastify's own logging makes a child logger for every request,
 * and each plugin for headers adds a hook, which between them cost more than a conversion.
 */
export class Exchanges {
  private readonly unmatched: Route;

  constructor(
    private readonly context: AppContext,
    private readonly metrics: Metrics,
    private readonly logger: FastifyBaseLogger | undefined,
  ) {
    this.unmatched = this.routeFor('unmatched', 'any');
  }

  addTo(app: FastifyInstance): void {
    const { logger } = this;
    const access = accessCheck(this.context);
    app.decorateRequest('exchange');
    app.addHook('onRoute', (options) => {
      const route = this.routeFor(options.url, [options.method].flat().join());
      const check = GUARDED.test(options.url) ? access : undefined;
      const sendsDirectly = options.config?.sendsDirectly;
      const open: onRequestHookHandler = (request, reply, done) => {
        request.exchange = new Exchange(request, reply.raw, route);
        request.id = request.exchange.id;
        if (logger) request.log = reply.log = logger;
        check?.(request);
        if (!sendsDirectly) setCommonHeaders(request.exchange);
        done();
      };
      options.onRequest = [open, ...[options.onRequest ?? []].flat()];
    });
  }

  /** A request that matched no route has passed no hook. */
  of({ request, raw }: FastifyReply): Exchange {
    if (request.exchange) return request.exchange;
    if (this.logger) request.log = this.logger;
    return new Exchange(request, raw, this.unmatched);
  }

  /** Counts and logs the refusal, if there was one, of something that never became a request. */
  noteUnreadable(problem: Problem | undefined): void {
    if (!problem) return;
    this.metrics.traffic.countErrors('unmatched', [problem.code]);
    this.logger?.info({ status: problem.status, code: problem.code }, 'unreadable request');
  }

  routeFor(path: string, method: string): Route {
    const { context, metrics, logger } = this;
    const tally = metrics.traffic.route(path, method);
    const level = PROBE.test(path) ? 'debug' : 'info';
    const log = ['trace', 'debug', level].includes(logger?.level ?? '') ? logger : undefined;
    return {
      path,
      method,
      context,
      cors: corsHeaders(context.settings.corsOrigins),
      record(exchange) {
        const { response, errorCodes } = exchange;
        const elapsedMs = performance.now() - exchange.started;
        // A refusal may be whole on the wire while the rest of its request is still being turned away.
        const isWhole = response.writableEnded || (response.headersSent && response.statusCode >= 400);
        const status = isWhole ? response.statusCode : 499;
        tally.count(status, elapsedMs);
        if (errorCodes) metrics.traffic.countErrors(path, errorCodes);
        log?.[level](logLine(exchange, status, elapsedMs), 'request');
      },
    };
  }
}

function setCommonHeaders(exchange: Exchange): void {
  const headers = exchange.commonHeaders();
  for (let at = 0; at < headers.length; at += 2) exchange.response.setHeader(headers[at] ?? '', headers[at + 1] ?? '');
}

/** The query string, the headers and the body stay out, because they may hold secrets. */
function logLine({ id, request, routed, errorCodes }: Exchange, status: number, elapsedMs: number): object {
  const { method, url = '' } = request;
  const queryStart = url.indexOf('?');
  return {
    reqId: id,
    method,
    path: url.slice(0, Math.min(queryStart < 0 ? url.length : queryStart, LONGEST_LOGGED_PATH)),
    status,
    code: errorCodes?.[0],
    ms: Math.round(elapsedMs * 100) / 100,
    ip: routed.ip,
  };
}
