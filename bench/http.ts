// Each server has a process of its own, and this one sends the load over loopback to one of them at a time.
import { openSync } from 'node:fs';
import { join } from 'node:path';
import { interleave, mapValues, median } from './harness/race.js';
import type { Measure, Row, Target } from './harness/row.js';
import { scratchFolder } from './harness/scratch.js';
import { conversions } from './inputs/pairs.js';
import { rotation } from './inputs/values.js';
import { generateLoad, rawGet, rawPost } from './load/generator.js';
import { type Server, startEtalon, startServer } from './load/server.js';
import type { PeerServer } from './peers/servers.js';

interface Entrant {
  readonly server: Server;
  readonly nextRequest: () => Buffer;
}

const WARM_UP_MS = 1500;
const TURN_MS = 500;
const ROUNDS = 11;
const QUERY = `query ($value: Decimal!, $from: String, $to: String) {
  convert(value: $value, from: $from, to: $to) { value unit exact }
}`;
const HEADERS_OF_ANY_REPLY = ['connection', 'content-length', 'content-type', 'date', 'keep-alive'];

const inputs = conversions(50_000).map(({ value, pair: { from, to } }) => ({ value, from, to }));
const restRequests = inputs.map((input) => rawGet(`/v1/convert?${new URLSearchParams(input)}`));
const graphqlRequests = inputs.map((variables) => rawPost('/graphql', { query: QUERY, variables }));

const rest = (server: Server): Entrant => ({ server, nextRequest: rotation(restRequests) });
const graphql = (server: Server): Entrant => ({ server, nextRequest: rotation(graphqlRequests) });

function startPeer(peer: PeerServer): Promise<Server> {
  const nodeFlags = ['--import', import.meta.resolve('tsx')];
  return startServer(new URL('peers/servers.ts', import.meta.url), [JSON.stringify(peer)], { nodeFlags });
}

async function startEntrants() {
  const etalon = await startEtalon();
  const log = openSync(join(scratchFolder(), 'requests.log'), 'w');
  const logging = await startEtalon({ env: { LOG_LEVEL: 'info' }, log });
  const sample = await fetch(`${etalon.url}/v1/convert?value=12.5&from=km&to=mi`);
  const body = (await sample.json()) as object;
  const headers = Object.fromEntries([...sample.headers].filter(([name]) => !HEADERS_OF_ANY_REPLY.includes(name)));
  const constant = await startPeer({ constant: body });
  const mathjs = await startPeer({});
  return {
    rest: rest(etalon),
    restConstant: rest(constant),
    restHeaders: rest(await startPeer({ constant: body, headers })),
    restMathjs: rest(mathjs),
    restLogged: rest(logging),
    graphql: graphql(etalon),
    graphqlConstant: graphql(constant),
    graphqlMathjs: graphql(mathjs),
    graphqlLogged: graphql(logging),
  };
}

async function takeTurn({ server, nextRequest }: Entrant, ms: number) {
  const cpuBefore = await server.cpuMs();
  const start = performance.now();
  const replies = await generateLoad(server.port, nextRequest, ms);
  const elapsedMs = performance.now() - start;
  const cpuMs = (await server.cpuMs()) - cpuBefore;
  return { rate: (replies * 1000) / elapsedMs, cpu: (cpuMs * 1000) / replies, busy: (100 * cpuMs) / elapsedMs };
}

export const measure: Measure = async () => {
  const entrants = await startEntrants();
  await interleave(entrants, 1, (name) => takeTurn(entrants[name], WARM_UP_MS));
  const turns = await interleave(entrants, ROUNDS, (name) => takeTurn(entrants[name], TURN_MS));
  const medians = (figure: 'rate' | 'cpu' | 'busy') => mapValues(turns, (all) => median(all.map((one) => one[figure])));

  type Name = keyof typeof entrants;
  const comparing =
    (figures: Record<Name, number>, unit: string) =>
    (measure: string, ours: Name, name: string, peer: Name, target?: Target): Row => ({
      measure,
      unit,
      ours: figures[ours],
      peer: { name, value: figures[peer] },
      target,
    });
  const rate = comparing(medians('rate'), 'requests/s');
  const cpu = comparing(medians('cpu'), 'µs');
  return [
    // The target is set against a reply that has our body but none of our headers.
    rate('REST', 'rest', 'Fastify, constant', 'restConstant', { atLeast: 0.9 }),
    rate('REST', 'rest', 'Fastify, constant with our headers', 'restHeaders'),
    rate('REST', 'rest', 'Fastify with mathjs', 'restMathjs', { above: 1 }),
    rate('REST, a log line a request', 'restLogged', 'no log', 'rest', { atLeast: 0.75 }),
    cpu('REST, server CPU time a request', 'rest', 'Fastify, constant', 'restConstant'),
    rate('GraphQL', 'graphql', 'Mercurius, constant', 'graphqlConstant', { atLeast: 0.9 }),
    rate('GraphQL', 'graphql', 'Mercurius with mathjs', 'graphqlMathjs', { above: 1 }),
    rate('GraphQL, a log line a request', 'graphqlLogged', 'no log', 'graphql', { atLeast: 0.75 }),
    cpu('GraphQL, server CPU time a request', 'graphql', 'Mercurius, constant', 'graphqlConstant'),
    // An idle server would mean that the generator or a busy machine set the pace, and that the rates mean nothing.
    {
      measure: 'Validity of the HTTP rows: the least busy server',
      unit: '% of a core',
      ours: Math.min(...Object.values(medians('busy'))),
      target: { atLeast: 90 },
    },
  ];
};
