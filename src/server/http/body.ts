import type { FastifyInstance } from 'fastify';
import { parseExactJson } from './exact-json.js';
import type { Exchange } from './exchange.js';
import { parseLongJson } from './long-json.js';
import { clientLeft, Refusal, tooSlow } from './refusal.js';

const BODY_LIMIT = 8 * 1024 * 1024;
/** Up to this many bytes are parsed in one go, and are not worth counting as work. */
const SHORT_BODY = 32 * 1024;
/** A body is held as bytes, as text and as values. */
const COPIES = 3;
/** What a chunk costs besides its bytes, which matters when they come one by one. */
const CHUNK_OVERHEAD = 128;

const tooLarge = () =>
  new Refusal('LIMIT_EXCEEDED', 'The body is larger than 8 MiB. Send it in parts.', { status: 413 });

/** Makes Fastify leave bodies of every type to the handlers of this plugin. */
export function leaveBodiesUnread(app: FastifyInstance): void {
  app.addContentTypeParser('*', (_request, _payload, done) => done(null));
}

export async function readBody(exchange: Exchange): Promise<string> {
  const { request } = exchange;
  const length = Number(request.headers['content-length']);
  if (length > BODY_LIMIT) throw tooLarge();
  const encoding = request.headers['content-encoding'];
  if (encoding !== undefined && encoding !== 'identity') {
    throw new Refusal('INVALID_REQUEST', 'The body is compressed. Send it without Content-Encoding.', { status: 415 });
  }
  // A short body mostly comes with its headers. It is then here a moment later, and needs no listeners or timer.
  await undefined;
  if (request.readableLength !== length || length > SHORT_BODY) return decode(exchange, await collectBody(exchange));
  const text = request.read()?.toString() ?? '';
  request.resume();
  return text;
}

/** Memory is reserved as the body arrives, so that announcing a large one and stalling keeps nobody out. */
function collectBody(exchange: Exchange): Promise<Buffer[]> {
  const { request, route } = exchange;
  const { clientSeconds } = route.context.settings;
  return new Promise((resolve, reject) => {
    let chunks: Buffer[] = [];
    let bytes = 0;
    const fail = (error: unknown) => {
      clearTimeout(timer);
      request.off('data', collect);
      chunks = [];
      reject(error);
    };
    const collect = (chunk: Buffer) => {
      chunks.push(chunk);
      bytes += chunk.length;
      if (bytes > BODY_LIMIT) return fail(tooLarge());
      try {
        if (bytes > SHORT_BODY || chunks.length > 64) exchange.task.reserve(chunk.length * COPIES + CHUNK_OVERHEAD);
      } catch (error) {
        fail(error);
      }
    };
    const timer = setTimeout(() => fail(tooSlow(clientSeconds)), clientSeconds * 1000);
    request.on('data', collect);
    request.on('error', () => fail(clientLeft()));
    request.on('end', () => {
      clearTimeout(timer);
      resolve(chunks);
      chunks = [];
    });
  });
}

/** Each copy of megabytes has a stretch of its own. */
async function decode(exchange: Exchange, chunks: Buffer[]): Promise<string> {
  const isLong = chunks.reduce((bytes, chunk) => bytes + chunk.length, 0) > SHORT_BODY;
  if (isLong) await exchange.task.pause();
  const whole = Buffer.concat(chunks.splice(0));
  if (!isLong) return whole.toString();
  await exchange.task.pause();
  const text = whole.toString();
  await exchange.task.pause();
  return text;
}

/** Only a long body gives a promise. */
export function parseBody(exchange: Exchange, text: string): unknown {
  if (text.length <= SHORT_BODY) return parseExactJson(text);
  const { task } = exchange;
  return task.run(parseLongJson(text, (bytes) => task.reserve(bytes)));
}
