import type { Exchange } from './exchange.js';

/** A reply waits no longer than this for others, plus the one answer that is under way. */
const LONGEST_WAIT_MS = 2;

const waiting: Exchange[] = [];

/**
 * Ends a short reply together with the others of this turn of the event loop. Alternating between answering and
 * system calls keeps the processor's caches cold and wakes the client for each reply, which costs more than the answers.
 */
export function post(exchange: Exchange, body: string, encoding: BufferEncoding): void {
  const { response } = exchange;
  response.socket?.cork();
  // `end(body)` would add an empty chunk, and two chunks take Node's slower way to the socket.
  response.write(body, encoding);
  if (waiting.push(exchange) === 1) setImmediate(flush);
  else if (exchange.started - (waiting[0]?.started ?? 0) > LONGEST_WAIT_MS) flush();
}

function flush(): void {
  for (const { response } of waiting.splice(0)) {
    response.socket?.uncork();
    response.end();
  }
}
