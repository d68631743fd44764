import type { FastifyInstance } from 'fastify';
import type { AppContext } from '../context.js';
import { leaveBodiesUnread, parseBody, readBody } from '../http/body.js';
import type { Exchange } from '../http/exchange.js';
import { DIRECT, type Exchanges } from '../http/exchanges.js';
import { refuse, sendRefusal } from '../http/problems.js';
import { Refusal } from '../http/refusal.js';
import { answerLabels, JSON_TYPE, send } from '../http/send.js';
import { addShortcut } from '../http/shortcut.js';
import type { Answer } from './answer.js';
import { entryOf, RequestErrors } from './errors.js';
import { pacedExecutor } from './paced.js';
import { fromBody, fromQueryString, type Parameters } from './parameters.js';
import { quickExecutor } from './quick.js';

const RESPONSE_TYPE = 'application/graphql-response+json; charset=utf-8';
const ACCEPTS_RESPONSE_TYPE = /application\/graphql-response\+json(?![^,]*;\s*q=0(?:\.0*)?\s*(?:,|$))/i;
const JSON_BODY = /^application\/json\s*(?:;|$)/i;
const QUERY_BODY = /^application\/graphql\s*(?:;|$)/i;
/** Beyond this a request may hold variables that are too long to coerce in one go. */
const LONGEST_QUICK_REQUEST = 16 * 1024;

/** GraphQL over HTTP, as its specification has it. */
export async function graphql(app: FastifyInstance, context: AppContext & { exchanges: Exchanges }): Promise<void> {
  const executeQuickly = await quickExecutor(app, context);
  const executePaced = pacedExecutor(context);
  const legacy = answerLabels(context.settings, JSON_TYPE, 'accept');
  const modern = answerLabels(context.settings, RESPONSE_TYPE, 'accept');

  async function respond(exchange: Exchange, parameters: Parameters, length: number): Promise<void> {
    const labels = ACCEPTS_RESPONSE_TYPE.test(exchange.request.headers.accept ?? '') ? modern : legacy;
    let answer: Answer | undefined;
    try {
      if (length <= LONGEST_QUICK_REQUEST) answer = await executeQuickly(parameters);
      answer ??= await exchange.task.run(executePaced(exchange, parameters));
    } catch (error) {
      const errors = requestErrors(error);
      for (const { extensions } of errors) exchange.noteError(extensions.code);
      // Clients that ask for plain JSON read errors only from a 200.
      return sendRefusal(exchange, labels === modern ? 400 : 200, { 'content-type': labels.failed.type }, { errors });
    }
    const { body, errors, isDated } = answer;
    for (const { extensions } of errors) exchange.noteError(extensions.code);
    return send(exchange, errors.length > 0 ? labels.failed : isDated ? labels.dated : labels.fixed, body);
  }

  async function respondToPost(exchange: Exchange): Promise<void> {
    const type = exchange.request.headers['content-type'] ?? '';
    const isJson = JSON_BODY.test(type);
    if (!isJson && !QUERY_BODY.test(type)) {
      throw new Refusal('INVALID_REQUEST', 'GraphQL takes JSON. Send "Content-Type: application/json".', {
        status: 415,
      });
    }
    const text = await readBody(exchange);
    const body = isJson ? parseBody(exchange, text) : { query: text };
    await respond(exchange, fromBody(body instanceof Promise ? await body : body), text.length);
  }

  leaveBodiesUnread(app);
  app.get<{ Querystring: Record<string, unknown> }>('/graphql', DIRECT, ({ exchange, query, url }) => {
    respond(exchange, fromQueryString(query), url.length).catch((error) => refuse(exchange, error));
  });
  const handlePost = (exchange: Exchange) => {
    respondToPost(exchange).catch((error) => refuse(exchange, error));
  };
  app.post('/graphql', DIRECT, ({ exchange }) => handlePost(exchange));
  addShortcut(app, context.exchanges.routeFor('/graphql', 'POST'), handlePost);
}

/** Overload and faults are HTTP's to report, and pass through. */
function requestErrors(error: unknown): RequestErrors['entries'] {
  if (error instanceof RequestErrors) return error.entries;
  if (error instanceof Refusal && error.problem.code === 'LIMIT_EXCEEDED') return [entryOf(error.problem)];
  throw error;
}
