// npm run soak [seconds] sends mixed traffic, a tenth of it bad, to one replica with a 256 MB heap and its log on.
// It fails on a 5xx, a lost reply, a good request refused, a bad one accepted, or memory that keeps growing.
import { setTimeout as sleep } from 'node:timers/promises';
import { median } from '../harness/race.js';
import { machine } from '../harness/report.js';
import { rotation, seededRandom, times } from '../inputs/values.js';
import { startEtalon } from '../load/server.js';
import { type Call, TRAFFIC } from './traffic.js';

const CLIENTS = 8;
const SAMPLES = 20;
const BAD_SHARE = 0.1;
const MOST_GROWTH = 1.2;
/** An error in GraphQL, in an item of a batch or a series, or in a row of a table, all of which come with 200. */
const PARTIAL_FAILURE = /"errors":\[\{|"error":\{|,"?[A-Z]+_[A-Z_]+/;

const seconds = Number(process.argv[2] ?? 600);
if (!(seconds >= 1 && seconds <= 86_400)) {
  console.error('Give the length of the soak in seconds, from 1 to 86400.');
  process.exit(2);
}

const server = await startEtalon({ env: { LOG_LEVEL: 'info' }, nodeFlags: ['--max-old-space-size=256'] });
const random = seededRandom(6);
const nextKind = rotation(
  Object.entries(TRAFFIC).flatMap(([name, { weight, good, bad }]) =>
    times(weight, () => ({ name, good, nextBad: rotation(bad) })),
  ),
);
const counts = { requests: 0, bad: 0, '5xx': 0, unexpected: 0 };

function fault(kind: '5xx' | 'unexpected', description: string): void {
  if (++counts[kind] <= 5) console.error(description.slice(0, 500));
}

async function send({ path, body }: Call): Promise<{ status: number; text: string }> {
  const headers = { 'content-type': path.includes('/table') ? 'text/csv' : 'application/json' };
  const request = body === undefined ? {} : { method: 'POST', headers, body };
  const reply = await fetch(server.url + path, { ...request, signal: AbortSignal.timeout(30_000) });
  return { status: reply.status, text: await reply.text() };
}

async function callOnce(): Promise<void> {
  const { name, good, nextBad } = nextKind();
  const isBad = random() < BAD_SHARE;
  const call = isBad ? nextBad()() : good();
  const what = `A ${isBad ? 'bad' : 'good'} ${name} request to ${call.path}`;
  counts.requests++;
  if (isBad) counts.bad++;
  try {
    const { status, text } = await send(call);
    const isRefused = status !== 200 || PARTIAL_FAILURE.test(text);
    // GraphQL tells of the server's own failure inside a 200.
    if (status >= 500 || /"status":5\d\d/.test(text)) fault('5xx', `${what} got ${status}: ${text}`);
    else if (isRefused !== isBad) fault('unexpected', `${what} got ${status}: ${text}`);
  } catch (error) {
    fault('unexpected', `${what} got no whole reply: ${error}`);
  }
}

const start = Date.now();
const clients = times(CLIENTS, async () => {
  while (Date.now() < start + seconds * 1000) await callOnce();
});

console.log('| Seconds | Requests | Bad | 5xx | Unexpected | Resident MB | Live MB |');
console.log(`|${' --: |'.repeat(7)}`);
const memory = { resident: [] as number[], live: [] as number[] };
for (let sample = 1; sample <= SAMPLES; sample++) {
  await sleep(Math.max(0, start + (seconds * 1000 * sample) / SAMPLES - Date.now()));
  const [resident, live] = [await server.residentMB(), await server.liveMB()];
  memory.resident.push(resident);
  memory.live.push(live);
  const cells = [(Date.now() - start) / 1000, ...Object.values(counts), resident, live];
  console.log(`| ${cells.map(Math.round).join(' | ')} |`);
}
await Promise.all(clients);
const exitCode = await server.stop();

/** The last quarter against the second; in the first, the caches fill. */
const growth = (samples: number[]) =>
  median(samples.slice(-SAMPLES / 4)) / median(samples.slice(SAMPLES / 4, SAMPLES / 2));
const [resident, live] = [growth(memory.resident), growth(memory.live)];
const hasPassed = counts['5xx'] + counts.unexpected === 0 && Math.max(resident, live) <= MOST_GROWTH && exitCode === 0;
console.log(`
${hasPassed ? 'Passed' : 'Failed'}: ${counts.requests} requests, ${counts['5xx']} 5xx, ${counts.unexpected} unexpected, exit code ${exitCode}.
From the second quarter to the last, resident memory went to ${resident.toFixed(2)}× and live memory to ${live.toFixed(2)}× (at most ${MOST_GROWTH}×).
${machine()}`);
if (!hasPassed) process.exitCode = 1;
