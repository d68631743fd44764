import { setTimeout as sleep } from 'node:timers/promises';
import type { Measure } from './harness/row.js';
import { times } from './inputs/values.js';
import { postJson, type Server, startEtalon } from './load/server.js';

const BATCH = 2000;
const REST_MS = 2000;

/** Every unit string is new, and one in 500 is no unit at all. */
function request(index: number) {
  const from = index % 2 === 0 ? `m/(${index + 1} s)` : `${index} ft/min`;
  return { value: '12.5', from: index % 500 === 0 ? `${lettersOf(index)}_unit/s` : from, to: 'km/h' };
}

const lettersOf = (index: number) => String(index).replace(/\d/g, (digit) => 'abcdefghij'.charAt(Number(digit)));

async function sendUnits(server: Server, start: number, end: number): Promise<void> {
  for (let first = start; first < end; first += BATCH) {
    const requests = times(BATCH, (index) => request(first + index));
    const { results } = await postJson<{ results: { error?: object }[] }>(`${server.url}/v1/convert/batch`, {
      requests,
    });
    const failures = results.filter(({ error }) => error);
    if (failures.length !== BATCH / 500) throw new Error(`Unexpected failures: ${JSON.stringify(failures.at(-1))}`);
  }
}

export const measure: Measure = async () => {
  const server = await startEtalon();
  await postJson(`${server.url}/v1/convert`, { value: '5', from: 'km', to: 'mi' });
  await postJson(`${server.url}/graphql`, { query: '{ convert(value: 5, from: "km", to: "mi") { value } }' });
  await sleep(REST_MS);
  const atRest = await server.residentMB();

  await sendUnits(server, 0, 250_000);
  const early = { resident: await server.residentMB(), live: await server.liveMB() };
  await sendUnits(server, 250_000, 1_000_000);
  const late = { resident: await server.residentMB(), live: await server.liveMB() };

  const after = (what: string, kind: keyof typeof late) => ({
    measure: `${what} after a million different unit strings`,
    unit: 'MB',
    ours: late[kind],
    peer: { name: 'after a quarter of them', value: early[kind] },
    target: { atMost: 1.2 },
  });
  return [
    { measure: 'Resident memory at rest', unit: 'MB', ours: atRest, target: { atMost: 150 } },
    after('Resident memory', 'resident'),
    after('Live memory', 'live'),
  ];
};
