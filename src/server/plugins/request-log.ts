import { performance } from 'node:perf_hooks';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { errorCodes } from './errors.js';
import type { Metrics } from './metrics.js';

const LONGEST_PATH = 200;
const LOGGED_AT = { debug: ['trace', 'debug'], info: ['trace', 'debug', 'info'] };

/** The query string stays out of every log, because it may hold secrets. */
export const pathOf = ({ originalUrl: url }: FastifyRequest) =>
  url.slice(0, Math.min(url.indexOf('?') >>> 0, LONGEST_PATH));

/** One log line and one count for each request. `onResponse` would miss those whose client leaves. */
export function addRequestLog(app: FastifyInstance, { countsOf, errors }: Metrics): void {
  app.addHook('onRequest', function observe(request, { raw: response }, done) {
    const started = performance.now();
    const { url, config } = request.routeOptions;
    const [route, method] =
      url === undefined || config.kind === 'unmatched' ? ['unmatched', 'any'] : [url, request.method];
    const level = config.kind === 'probe' ? 'debug' : 'info';
    const isLogged = LOGGED_AT[level].includes(request.log.level);
    const ip = isLogged && request.ip;
    const { socket } = request.raw;
    response.on('close', () => {
      const ms = performance.now() - started;
      // A refusal may be whole on the wire while the rest of its request is still being read.
      const isRefused = response.headersSent && response.statusCode >= 400;
      // Under HTTP/1, the connection outlives a reply that has left whole.
      const isCut = socket.destroyed && request.raw.httpVersionMajor === 1;
      const isWhole = isRefused || (response.writableEnded && !isCut);
      const status = isWhole ? response.statusCode : 499;
      const codes = errorCodes.get(request);
      countsOf(route, method).add(status, ms / 1000);
      for (const code of codes ?? []) errors.inc({ route, code });
      if (!isLogged) return;
      const [path, rounded] = [pathOf(request), Math.round(ms * 100) / 100];
      request.log[level]({ method: request.method, path, status, code: codes?.[0], ms: rounded, ip }, 'request');
    });
    done();
  });
}
