import { type Server, type ServerResponse, STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import type { ConnectionError, FastifyHttpOptions, FastifyInstance } from 'fastify';
import { type Problem, problem } from '../../schema/problem.js';
import type { Settings } from '../config/settings.js';
import { tooSlow } from '../text/refusal.js';
import { START_SECONDS } from '../workers/pool.js';
import { CorkedResponse } from './corked-response.js';
import { PROBLEM_TYPE } from './errors.js';
import type { Metrics } from './metrics.js';

/** Room for three parameters of 4,000 characters that each take nine when percent-encoded. */
const HEADER_KIB = 128;
/** Only a table may take this long to arrive. JSON bodies have their own, far shorter, limit. */
const LONGEST_REQUEST_MS = 3_600_000;
/** A client that has left looks like one that has only closed its own side, so its work is stopped after this time. */
const HALF_CLOSED_MS = 250;

/** Node offers no other way to learn that a reply is due on a connection. It keeps it here until its last byte has left. */
export type HttpSocket = Socket & { _httpMessage?: ServerResponse | null };

/** How Node's server treats connections, with the limits that it enforces before there is a request. */
export function connectionOptions(settings: Settings, { errors }: Metrics): FastifyHttpOptions<Server> {
  const { clientSeconds, workSeconds, keepAliveSeconds } = settings;
  const clientMs = Math.ceil(clientSeconds * 1000);
  return {
    http: {
      ServerResponse: CorkedResponse,
      maxHeaderSize: HEADER_KIB * 1024,
      headersTimeout: clientMs,
      requestTimeout: LONGEST_REQUEST_MS,
      connectionsCheckingInterval: Math.min(1000, clientMs),
    },
    requestTimeout: LONGEST_REQUEST_MS,
    keepAliveTimeout: Math.ceil(keepAliveSeconds * 1000),
    // A connection is silent while its request waits for a thread and is worked on.
    connectionTimeout: clientMs + Math.ceil((2 * workSeconds + START_SECONDS) * 1000),
    clientErrorHandler: function refuse(this: FastifyInstance, error, socket: HttpSocket) {
      // The parser reports the same fault again for each later chunk.
      if (socket.writableEnded) return;
      const pending = socket._httpMessage;
      const isGone = !socket.writable || !socket.bytesRead || error.code === 'ECONNRESET';
      if (!isGone && pending?.req.complete) {
        // The fault is in what came after a sound request, whose reply goes first.
        socket.pause();
        return void pending.once('close', () => refuse.call(this, error, socket));
      }
      if (isGone || pending?.headersSent) return void socket.destroy();
      const body = connectionProblem(error, clientSeconds);
      const text = JSON.stringify(body);
      const head = `HTTP/1.1 ${body.status} ${STATUS_CODES[body.status]}\r\ncontent-type: ${PROBLEM_TYPE}\r\n`;
      const rest = `content-length: ${Buffer.byteLength(text)}\r\nx-content-type-options: nosniff\r\nconnection: close`;
      socket.end(`${head}${rest}\r\n\r\n${text}`);
      setTimeout(() => socket.destroy(), 1000).unref();
      // A request that its client broke off has its own line and count.
      if (pending && error.code === 'HPE_INVALID_EOF_STATE') return;
      errors.inc({ route: 'unmatched', code: body.code });
      this.log.info({ status: body.status, code: body.code }, 'unreadable request');
    },
  };
}

/** Node would drop the replies that wait for the end of their turn as soon as a client closes its own side. */
export function answerHalfClosed(server: Server): void {
  Object.assign(server, { httpAllowHalfOpen: true }).on('connection', (socket: HttpSocket) => {
    socket.once('end', () => socket._httpMessage && setTimeout(() => socket.end(), HALF_CLOSED_MS).unref());
  });
}

function connectionProblem({ code }: ConnectionError, seconds: number): Problem {
  const tooLong = `The URL and the headers are longer than ${HEADER_KIB} KiB. Send the parameters in a POST.`;
  if (code === 'HPE_HEADER_OVERFLOW') return problem('LIMIT_EXCEEDED', tooLong, 431);
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT') return tooSlow(seconds).problem;
  return problem('INVALID_REQUEST', 'The request is not valid HTTP. Percent-encode its spaces and symbols.');
}
