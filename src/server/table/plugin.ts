import type { FastifyInstance } from 'fastify';
import { EtalonError } from '../../core/index.js';
import { readTableRequest, TABLE_PATH } from '../../schema/table.js';
import { leaveBodiesUnread } from '../http/body.js';
import type { Exchange } from '../http/exchange.js';
import { DIRECT } from '../http/exchanges.js';
import { refuse } from '../http/problems.js';
import { TableConversion } from './conversion.js';
import { TableReply } from './reply.js';
import { MEBIBYTE } from './source.js';
import { asRefusal, receive } from './upload.js';

/** The spool's memory, the first chunk of the reply, and the rows of both. */
const WORKING_BYTES = 8 * MEBIBYTE;

const sentAs = new WeakMap<object, string>();

export async function table(app: FastifyInstance): Promise<void> {
  app.removeAllContentTypeParsers();
  leaveBodiesUnread(app);
  // Fastify refuses a malformed content type, and here none matters.
  app.addHook('preParsing', async ({ raw }) => {
    sentAs.set(raw, raw.headers['content-type'] ?? '');
    raw.headers['content-type'] = 'text/csv';
  });
  app.post(TABLE_PATH, DIRECT, ({ exchange }, reply) => {
    reply.hijack();
    answer(exchange).catch((error) => refuse(exchange, asRefusal(error, exchange)));
  });
}

async function answer(exchange: Exchange): Promise<void> {
  const { snapshots, now, settings } = exchange.route.context;
  const request = readTableRequest(exchange.routed.query);
  const type = sentAs.get(exchange.request) ?? '';
  if (/^multipart\/.*boundary=/i.test(type)) {
    throw new EtalonError(
      'INVALID_REQUEST',
      'The body is a form. Send the file itself, as curl --data-binary @file.csv does.',
    );
  }
  const reply = new TableReply(exchange);
  exchange.task.reserve(WORKING_BYTES);
  const conversion = new TableConversion(request, {
    registry: snapshots.current,
    now: now(),
    pace: exchange.task,
    budgetSeconds: settings.workSeconds,
    mayHaveLostLines: type === 'application/x-www-form-urlencoded',
    warn: (warning) => reply.addWarning(warning),
  });
  await reply.send(conversion, await receive(exchange));
}
