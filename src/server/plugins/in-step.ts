// The requests of one turn of the event loop are all read, then all answered, and then all sent. Alternating between
// answers and system calls keeps the processor's caches cold and wakes the client for each reply, which costs more
// than the answers do.
import { AsyncResource } from 'node:async_hooks';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { perTurn } from './turns.js';

/** Later hooks and their tracers must see this request's async context, and not that of the turn's first. */
class WaitingHook extends AsyncResource {
  constructor(
    private readonly reply: FastifyReply,
    private readonly done: () => void,
  ) {
    super('etalon.request');
  }

  resume(): void {
    try {
      this.runInAsyncScope(this.done);
    } catch (error) {
      this.reply.raw.destroy(error as Error);
    }
  }
}

function resumeAll(hooks: readonly WaitingHook[]): void {
  for (const hook of hooks) hook.resume();
}

export function answerTogether(app: FastifyInstance): void {
  const wait = perTurn(resumeAll);
  app.addHook('onRequest', function waitForOthersRead(_request, reply, done) {
    wait(new WaitingHook(reply, done));
  });
}

/** For a host's server. The service's own has `CorkedResponse`, which is quicker. */
export function sendTogether(app: FastifyInstance): void {
  const wait = perTurn(resumeAll);
  app.addHook('onSend', function waitForOthersAnswered(_request, reply, _body, done) {
    wait(new WaitingHook(reply, done));
  });
}
