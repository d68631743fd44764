import { createReadStream } from 'node:fs';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { acceptsGzip } from '../http/send.js';
import { type Asset, listAssets } from './assets.js';

export interface PagesOptions {
  /** Where the built pages are; the package's own by default. */
  readonly folder?: URL;
}

const BUILT_PAGES = new URL('../../../dist/web/', import.meta.url);

/** Nothing inline and nothing from elsewhere. The libraries' styles embed their icons as data. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** The playground, the API reference and GraphiQL. Each file is a route, and is read from disk when it is asked for. */
export async function pages(app: FastifyInstance, { folder = BUILT_PAGES }: PagesOptions): Promise<void> {
  const assets = await listAssets(folder);
  if (assets.length === 0) app.log.warn('The pages are not built, so they are not served. Run npm run build.');
  for (const asset of assets) {
    app.get(asset.path, (request, reply) => send(asset, request, reply));
    // A page's links are relative, and would miss from behind a trailing slash.
    if (asset.type.startsWith('text/html') && asset.path !== '/') {
      app.get(`${asset.path}/`, (_, reply) => reply.redirect(`..${asset.path}`, 308));
    }
  }
}

function send(asset: Asset, { headers, raw }: FastifyRequest, reply: FastifyReply): FastifyReply {
  reply.headers({
    'cache-control': 'no-cache',
    'content-security-policy': POLICY,
    etag: asset.etag,
    vary: 'accept-encoding',
  });
  if (headers['if-none-match']?.includes(asset.etag)) return reply.code(304).send();
  reply.type(asset.type);
  return acceptsGzip(raw)
    ? reply.header('content-encoding', 'gzip').send(createReadStream(asset.gzipped))
    : reply.send(createReadStream(asset.file));
}
