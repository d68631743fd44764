import type { FastifyInstance } from 'fastify';
import { Exchange, type Route } from './exchange.js';
import { refuse } from './problems.js';
import { parseQuery } from './query-string.js';

/**
 * Hands the GET requests of one path straight to their handler, which wins back about what the conversion costs.
 * Fastify still has the route, for HEAD and for other spellings of the path. It also works out who the client is,
 * so there is no shortcut where that matters.
 */
export function addShortcut(app: FastifyInstance, route: Route, handle: (exchange: Exchange) => void): void {
  const { apiKeys, rateLimit, trustedProxies } = route.context.settings;
  if (apiKeys.length > 0 || rateLimit > 0 || trustedProxies.length > 0) return;
  const { server, log, routing } = app;
  const start = `${route.path}?`;
  server.removeAllListeners('request').on('request', (raw, response) => {
    const { method, url = '', socket } = raw;
    if (method !== 'GET' || !url.startsWith(start) || url.includes('#')) return routing(raw, response);
    const query = parseQuery(url.slice(start.length));
    const exchange = new Exchange({ raw, log, query, ip: socket.remoteAddress ?? '' }, response, route);
    try {
      handle(exchange);
    } catch (error) {
      refuse(exchange, error);
    }
  });
}
