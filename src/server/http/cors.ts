import type { IncomingMessage } from 'node:http';
import { WARNINGS_HEADER } from '../../schema/table.js';

const EXPOSED = ['access-control-expose-headers', `etag, retry-after, x-request-id, ${WARNINGS_HEADER}`];
const HEADER_NAMES = /^[\w, -]{1,1000}$/;

/** Gives the CORS headers of a reply, as names and values in turn. No origin is ever allowed credentials. */
export function corsHeaders(origins: readonly string[]): (request: IncomingMessage) => readonly string[] {
  if (origins.length === 0) return () => [];
  if (origins.includes('*')) {
    // Sent even without an Origin, so that one cached reply serves every caller.
    const anyone = ['access-control-allow-origin', '*'];
    const browser = [...anyone, ...EXPOSED];
    return ({ headers }) => (headers.origin === undefined ? anyone : browser);
  }
  const stranger = ['vary', 'origin'];
  const known = new Map(origins.map((each) => [each, [...stranger, 'access-control-allow-origin', each, ...EXPOSED]]));
  return ({ headers }) => known.get(headers.origin ?? '') ?? stranger;
}

/** What a preflight adds. It allows nothing unless `corsHeaders` allows the origin. */
export function preflightHeaders({ headers }: IncomingMessage, methods: string): string[] {
  if (headers['access-control-request-method'] === undefined) return [];
  const asked = headers['access-control-request-headers'] ?? '';
  const allowed = HEADER_NAMES.test(asked) ? asked : 'authorization, content-type, x-api-key, x-request-id';
  return [
    'access-control-allow-methods',
    methods,
    'access-control-allow-headers',
    allowed,
    'access-control-max-age',
    '7200',
  ];
}
