import { crc32 } from 'node:zlib';
import etag from '@fastify/etag';
import type { FastifyInstance, FastifyReply } from 'fastify';
import type { Settings } from '../config/settings.js';
import type { Answer } from '../workers/answer.js';

export const JSON_TYPE = 'application/json; charset=utf-8';

/** Below 4 KiB, gzip saves hardly a packet. */
export const GZIP = {
  encodings: ['gzip' as const],
  threshold: 4096,
  customTypes: /text|json|yaml/,
  zlibOptions: { level: 3 },
};
const REFUSES_GZIP = /\bgzip\s*;\s*q=0(?:\.0*)?\s*(?:,|$)/i;

/** @fastify/compress honours this header of a request. */
export function skipCompression({ request }: FastifyReply): void {
  request.headers['x-no-compression'] = 'true';
}

/** Tags the replies of a scope by their body alone, so that a tag holds across replicas and harmless reloads. */
export async function addEtags(app: FastifyInstance): Promise<void> {
  const hashFn = (body: string | Buffer) => `${body.length}.${(crc32(body) | 0).toString(36)}`;
  // The plugin's own 304 misses a list of tags, and would also answer for an error.
  await app.register(etag, { weak: true, hashFn, replyWith304: false });
  app.addHook('onSend', function answerNotModified(request, reply, _body, done) {
    const known = request.headers['if-none-match'];
    if (known === undefined || reply.getHeader('cache-control') === 'no-store') return done();
    if (known !== '*' && !known.includes(`${reply.getHeader('etag')}`.slice('W/'.length))) return done();
    reply.code(304).removeHeader('content-type');
    done(null, request.method === 'HEAD' ? '' : null);
  });
}

export const addVary = (reply: FastifyReply, name: string) =>
  reply.header('vary', reply.hasHeader('vary') ? `${reply.getHeader('vary')}, ${name}` : name);

/** Returns a function that sets the type and the caching headers of an answer, and gives its body. */
export function answerHeaders({ apiKeys, cacheSeconds }: Settings) {
  const scope = apiKeys.length > 0 ? 'private' : 'public';
  const [dated, fixed] = [`${scope}, no-cache`, `${scope}, max-age=${cacheSeconds}`];
  return (reply: FastifyReply, { body, isDated, errorCodes }: Answer, type = JSON_TYPE): Answer['body'] => {
    const { request } = reply.type(type);
    if (errorCodes?.length) reply.header('cache-control', 'no-store');
    else if (request.method !== 'POST') reply.header('cache-control', isDated ? dated : fixed);
    if (body.length < GZIP.threshold) return body;
    addVary(reply, 'accept-encoding');
    // The plugin would let a * overrule this.
    if (REFUSES_GZIP.test(request.headers['accept-encoding'] ?? '')) skipCompression(reply);
    return body;
  };
}
