import type { FastifyInstance } from 'fastify';
import { SHORT_BODY } from '../text/exact-json.js';
import { refusal, tooSlow } from '../text/refusal.js';
import type { ServiceContext } from './context.js';

export const BODY_MIB = 8;
/** A long body is held as chunks, joined, and as the worker's copy. */
const COPIES = 3;

/** Reads the bodies of a scope as bytes, whatever their type, since `curl -d` calls JSON a form. */
export function readBodies(app: FastifyInstance, { settings: { clientSeconds }, pool }: ServiceContext): void {
  app.removeAllContentTypeParsers();
  const options = { parseAs: 'buffer', bodyLimit: BODY_MIB * 2 ** 20 } as const;
  // Fastify caches the parser of a named type, and searches anew for that of any other.
  for (const type of ['application/json', '*'])
    app.addContentTypeParser(type, options, (_, body, done) => done(null, body));
  app.addHook('preParsing', function limitBody({ headers, raw }, reply, stream, done) {
    if ((headers['content-encoding'] ?? 'identity') !== 'identity') {
      return done(refusal('INVALID_REQUEST', 'The body is compressed. Send it without Content-Encoding.', 415));
    }
    const isShort = Number(headers['content-length']) <= SHORT_BODY;
    if (isShort && raw.complete) return done();
    // Fastify stops reading at an error of the stream, and hands it to the error handler.
    const fail = (error: unknown) => stream.off('data', reserve).listenerCount('error') && stream.emit('error', error);
    const timer = setTimeout(() => fail(tooSlow(clientSeconds)), clientSeconds * 1000).unref();
    let bytes = 0;
    // As the body arrives, so that a client who announces a large one and stalls keeps nobody out.
    const reserve = ({ length }: Buffer) => {
      bytes += length;
      try {
        if (bytes > SHORT_BODY && reply.statusCode < 400) pool.reservations.add(reply.raw, length * COPIES);
      } catch (error) {
        fail(error);
      }
    };
    stream.once('close', () => clearTimeout(timer));
    if (!isShort) stream.pause().on('data', reserve);
    done();
  });
}
