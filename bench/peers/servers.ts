// The servers that Etalon is raced against: Fastify and Mercurius with no validation, plugins or logs.
import { readFileSync } from 'node:fs';
import Fastify from 'fastify';
import mercurius from 'mercurius';
import { CorkedResponse } from '../../dist/server/plugins/corked-response.js';
import { answerTogether } from '../../dist/server/plugins/in-step.js';
import { tuneV8 } from '../../dist/server/tune-v8.js';

export interface PeerServer {
  readonly api: 'rest' | 'graphql';
  /** The reply to every request. Without it, mathjs converts on doubles. */
  readonly constant?: object;
  /** It has Etalon's batching and V8 settings, and so shows the most that any Fastify route could do. */
  readonly isLimit?: boolean;
}

type Query = Record<'value' | 'from' | 'to', string>;

async function withMathjs(): Promise<(query: Query) => object> {
  const { mathjs } = await import('./libraries.js');
  return ({ value, from, to }) => ({ value: mathjs(value, from, to), unit: to, exact: false });
}

const { api, constant, isLimit }: PeerServer = JSON.parse(process.argv[2] ?? '{}');
const answer = constant ? () => constant : await withMathjs();

if (isLimit) await tuneV8();
const app = Fastify(isLimit ? { http: { ServerResponse: CorkedResponse } } : {});
if (isLimit) answerTogether(app);
app.get('/readyz', () => 'ready');
if (api === 'rest') {
  app.get<{ Querystring: Query }>('/v1/convert', ({ query }) => answer(query));
} else {
  await app.register(mercurius, {
    schema: readFileSync(new URL('../../schema.graphql', import.meta.url), 'utf8'),
    resolvers: { Query: { convert: (_: unknown, query: Query) => answer(query) } },
    jit: 1,
  });
}
await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT) });
