import { type IncomingMessage, ServerResponse } from 'node:http';
import { perTurn } from './turns.js';

const sendWithOthers = perTurn((responses: ServerResponse[]) => {
  // With nothing between the system calls, a client is woken once and not for each reply.
  for (const response of responses) response.uncork();
  for (const response of responses) response.end();
});

/** Keeps a reply of text in its socket's buffer until the other replies of the event loop's turn are there too. */
export class CorkedResponse<Request extends IncomingMessage = IncomingMessage> extends ServerResponse<Request> {
  override end(body?: unknown, encoding?: unknown, callback?: unknown): this {
    if (typeof body !== 'string' || encoding || callback) return super.end(body, encoding as never, callback as never);
    this.cork();
    this.write(body);
    sendWithOthers(this);
    return this;
  }
}
