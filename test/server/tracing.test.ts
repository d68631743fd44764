import { SpanKind } from '@opentelemetry/api';
import supertest from 'supertest';
import { expect, test, vi } from 'vitest';
import { start } from './process.js';

const TRACER = new URL('tracer.js', import.meta.url).href;
const [TRACE, PARENT] = ['0af7651916cd43dd8448eb211c80319c', 'b7ad6b7169203331'];
const PATIENCE = { timeout: 30_000 };

test.each(['http', 'fastify', 'http fastify'])('with the instrumentation of %s', async (INSTRUMENTATIONS) => {
  const { output, lines, logged } = start({ INSTRUMENTATIONS, ETALON_API_KEYS: 's3cret' }, ['--import', TRACER]);
  const http = supertest.agent((await logged('Listening')).url).set('x-api-key', 's3cret');
  const traced = { traceparent: `00-${TRACE}-${PARENT}-01` };
  await http.get('/v1/convert?value=5&from=km&to=furlong').set(traced).expect(200);
  await http.post('/graphql').send({ query: '{ __typename }' }).set(traced).expect(200);
  await http
    .post('/v1/convert/series')
    .send({ values: [1], from: 'km', to: 'm' })
    .set(traced)
    .expect(200);
  await http.get('/v1/unit?unit=furlongg').expect(422);

  const spans = () =>
    (output.stderr.match(/^\{.*\}$/gm) ?? [])
      .map((line) => JSON.parse(line))
      .filter(({ kind }) => kind === SpanKind.SERVER);
  const requests = () => lines().filter(({ path, status }) => path && status);
  await vi.waitUntil(() => spans().length === 4 && requests().length === 4, PATIENCE);
  expect(spans()).toMatchObject([
    ...['/v1/convert', '/graphql', '/v1/convert/series'].map((route) => ({ route, trace: TRACE, parent: PARENT })),
    { route: '/v1/unit' },
  ]);
  expect(requests().map(({ trace_id }) => trace_id)).toEqual(spans().map(({ trace }) => trace));
  expect(output.stdout).not.toMatch(/s3cret|furlong/);
  expect(output.stdout.length).toBeLessThan(2000);
});

test('logs requests that are answered together each with its own trace', async () => {
  const { lines, logged } = start({ INSTRUMENTATIONS: 'http fastify' }, ['--import', TRACER]);
  const http = supertest((await logged('Listening')).url);
  const traces = Array.from({ length: 20 }, (_, place) => `${place + 1}`.padStart(32, 'a'));
  const headersOf = (trace) => ({ traceparent: `00-${trace}-${PARENT}-01`, 'x-request-id': trace });
  await Promise.all(traces.map((trace) => http.get('/v1/convert?value=5&from=km&to=m').set(headersOf(trace))));

  const requests = () => lines().filter(({ path, status }) => path && status);
  await vi.waitUntil(() => requests().length === traces.length, PATIENCE);
  expect(requests().map(({ trace_id }) => trace_id)).toEqual(requests().map(({ reqId }) => reqId));
});
