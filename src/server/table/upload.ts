import type { Exchange } from '../http/exchange.js';
import { clientLeft, Refusal } from '../http/refusal.js';
import { MEBIBYTE, type Source } from './source.js';
import { NoRoom, Spool, TooLarge } from './spool.js';

const LARGEST_TABLE = 1024 * MEBIBYTE;
const PROXY_HEADERS = ['via', 'forwarded', 'x-forwarded-for', 'x-real-ip'];

/** The request's body, which can be read until the response closes. */
export async function receive(exchange: Exchange): Promise<Source> {
  const { request, task } = exchange;
  const { headers } = request;
  if (Number(headers['content-length']) > LARGEST_TABLE) throw new TooLarge();
  task.signal.throwIfAborted();
  const spool = new Spool(request, LARGEST_TABLE);
  const watch = watchForStalls(exchange, spool);
  const release = () => {
    clearInterval(watch);
    request.socket.off('close', release);
    spool.fail(clientLeft());
    void spool.close();
  };
  // A pipelined response that never had its turn does not close by itself.
  request.socket.once('close', release);
  task.signal.addEventListener('abort', release);
  // nginx, for one, stops passing the body on once the reply has begun. So only a client's own stream is answered early.
  const isLive = headers['content-length'] === undefined && !PROXY_HEADERS.some((name) => name in headers);
  if (!isLive) await spool.filled;
  return spool;
}

/** A big table may take long, so it is standing still that times out, in either direction. */
function watchForStalls({ request, response, route }: Exchange, spool: Spool): NodeJS.Timeout {
  const { socket } = request;
  const { clientSeconds } = route.context.settings;
  let before = 0;
  return setInterval(() => {
    const moved = socket.bytesRead + socket.bytesWritten;
    const hasStalled = moved === before;
    before = moved;
    if (!hasStalled) return;
    if (response.writableNeedDrain) socket.destroy();
    else if (!request.complete) {
      const detail = `No more of the table came for ${clientSeconds} s. Send it without pauses.`;
      spool.fail(new Refusal('REQUEST_TIMEOUT', detail, { headers: { connection: 'close' } }));
    }
  }, clientSeconds * 1000).unref();
}

/** Gives the spool's failures their HTTP status. */
export function asRefusal(error: unknown, { routed, id }: Exchange): unknown {
  if (error instanceof TooLarge) return new Refusal('LIMIT_EXCEEDED', error.message, { status: 413 });
  if (!(error instanceof NoRoom)) return error;
  routed.log.error({ err: error.cause, reqId: id }, 'could not spool a table');
  return new Refusal('OVERLOADED', error.message, { headers: { 'retry-after': '60' } });
}
