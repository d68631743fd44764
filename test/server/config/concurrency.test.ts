import request from 'supertest';
import { expect, it, onTestFinished } from 'vitest';
import { buildApp } from '../../../src/server/app.js';
import { dollarAt, workspace } from './workspace.js';

const VERSIONS = 25;

// In each version a seat costs as many dollars as a euro does, so any mix of two versions gives an answer other than 1.
const config = (version) => `units: { seat: ${version} USD }\nrates: [{ name: v${version}, file: ${version}.csv }]`;

it('answers every request from one snapshot while it reloads', async () => {
  const { open, write } = workspace({ 'etalon.yaml': config(1), '1.csv': dollarAt(1) });
  const snapshots = await open();
  const app = await buildApp({ snapshots });
  onTestFinished(() => app.close());
  const address = await app.listen({ host: '127.0.0.1', port: 0 });

  const replies = [];
  const ask = async () => replies.push(await request(address).get('/v1/convert?value=1&from=seat&to=EUR'));
  let reloading = true;
  const clients = Array.from({ length: 8 }, async () => {
    while (reloading) await ask();
  });
  for (let version = 2; version <= VERSIONS; version++) {
    write('etalon.yaml', 'units: {');
    await snapshots.reload();
    write(`${version}.csv`, dollarAt(version));
    write('etalon.yaml', config(version));
    await snapshots.reload();
    await ask();
  }
  reloading = false;
  await Promise.all(clients);

  expect(new Set(replies.map(({ status, body }) => `${status} ${body.value}`))).toEqual(new Set(['200 1']));
  expect(new Set(replies.map(({ body }) => body.rates[0].source)).size).toBeGreaterThanOrEqual(VERSIONS - 1);

  write('etalon.yaml', 'unit: {}');
  await snapshots.reload();
  expect((await request(address).get('/readyz').expect(200)).text).toContain('etalon.yaml:1');
});
