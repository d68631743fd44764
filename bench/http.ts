// Each entrant has a server process of its own, and this one sends the load over loopback to one of them at a time.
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

const WARM_UP_REQUESTS = 25_000;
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

function startLogging(): Promise<Server> {
  return startEtalon({ env: { LOG_LEVEL: 'info' }, log: openSync(join(scratchFolder(), 'requests.log'), 'w') });
}

async function startEntrants() {
  const etalon = await startEtalon();
  const sample = await fetch(`${etalon.url}/v1/convert?value=12.5&from=km&to=mi`);
  const constant = (await sample.json()) as object;
  const headers = Object.fromEntries([...sample.headers].filter(([name]) => !HEADERS_OF_ANY_REPLY.includes(name)));
  return {
    rest: rest(etalon),
    restConstant: rest(await startPeer({ api: 'rest', constant })),
    restHeaders: rest(await startPeer({ api: 'rest', constant, headers })),
    restMathjs: rest(await startPeer({ api: 'rest' })),
    restLogged: rest(await startLogging()),
    graphql: graphql(await startEtalon()),
    graphqlConstant: graphql(await startPeer({ api: 'graphql', constant })),
    graphqlMathjs: graphql(await startPeer({ api: 'graphql' })),
    graphqlLogged: graphql(await startLogging()),
  };
}

/** By count, since that is what makes V8 optimise, however slow the machine. */
async function warmUp({ server, nextRequest }: Entrant): Promise<void> {
  let replies = 0;
  while (replies < WARM_UP_REQUESTS) replies += await generateLoad(server.port, nextRequest, TURN_MS);
}

async function takeTurn({ server, nextRequest }: Entrant) {
  const cpuBefore = await server.cpuMs();
  const start = performance.now();
  const replies = await generateLoad(server.port, nextRequest, TURN_MS);
  const elapsedMs = performance.now() - start;
  const cpuMs = (await server.cpuMs()) - cpuBefore;
  return { rate: (replies * 1000) / elapsedMs, cpu: (cpuMs * 1000) / replies, busy: (100 * cpuMs) / elapsedMs };
}

export const measure: Measure = async () => {
  const entrants = await startEntrants();
  for (const entrant of Object.values(entrants)) await warmUp(entrant);
  const turns = await interleave(entrants, ROUNDS, (name) => takeTurn(entrants[name]));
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
