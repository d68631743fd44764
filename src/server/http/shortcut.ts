import type { RequestListener } from 'node:http';
import type { FastifyInstance } from 'fastify';
import { Exchange, type Route } from './exchange.js';
import { refuse } from './problems.js';
import { parseQuery } from './query-string.js';

/**
 * Hands the requests of a hot route straight to their handler, which wins back about what a conversion costs.
 * Fastify still has the route, for HEAD and for other spellings of the path. It also works out who the client is,
 * so there is no shortcut where that matters.
 */
export function addShortcut(app: FastifyInstance, route: Route, handle: (exchange: Exchange) => void): void {
  const { apiKeys, rateLimit, trustedProxies } = route.context.settings;
  if (apiKeys.length > 0 || rateLimit > 0 || trustedProxies.length > 0) return;
  const { server, log } = app;
  const [next = app.routing] = server.listeners('request') as RequestListener[];
  const start = `${route.path}?`;
  server.removeAllListeners('request').on('request', (raw, response) => {
    const { method, url = '', socket } = raw;
    const matches = method === route.method && (url === route.path || (url.startsWith(start) && !url.includes('#')));
    if (!matches) return next(raw, response);
    const query = parseQuery(url.slice(start.length));
    const exchange = new Exchange({ raw, log, query, ip: socket.remoteAddress ?? '' }, response, route);
    try {
      handle(exchange);
    } catch (error) {
      refuse(exchange, error);
    }
  });
}
