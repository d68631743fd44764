import { performance } from 'node:perf_hooks';
import type { FastifyInstance } from 'fastify';
import { overloaded } from '../text/refusal.js';

const LONGEST_TURN_MS = 1000;
/** A longer gap is a pause of the whole process, as in a throttled container, and no sign of a backlog. */
const LONGEST_ANSWER_MS = 100;

/** Refuses the rest of a turn of the event loop that has gone on too long. @fastify/under-pressure takes a pause for load. */
export function refuseBacklog(app: FastifyInstance): void {
  let turn: { ms: number; lastAt: number } | undefined;
  app.addHook('preHandler', function checkBacklog(_request, _reply, done) {
    const time = performance.now();
    if (!turn) setImmediate(() => (turn = undefined));
    turn = { ms: turn ? turn.ms + Math.min(time - turn.lastAt, LONGEST_ANSWER_MS) : 0, lastAt: time };
    done(turn.ms > LONGEST_TURN_MS ? overloaded() : undefined);
  });
}
