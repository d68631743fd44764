import { expect, test } from 'vitest';
import { useService } from '../../support/service.js';
import { bodyOf, metric, openWire, postHead } from './wire.js';

const service = useService();

const get = (km, more = '') => `GET /v1/convert?value=${km}&from=km&to=m HTTP/1.1\r\nhost: test\r\n${more}\r\n`;
const valuesIn = (replies) => [...replies.matchAll(/"values?":\[?"(\d+)"/g)].map(([, value]) => value);
const CLOSE = 'connection: close\r\n';

test('gives each of the requests that arrive together its own reply', async () => {
  const wires = await Promise.all(Array.from({ length: 20 }, () => openWire(service.url())));
  for (const [place, { socket }] of wires.entries()) socket.write(get(place, CLOSE));
  const replies = await Promise.all(wires.map(({ closed }) => closed));
  expect(replies.map((reply) => bodyOf(reply).number)).toEqual(wires.map((_, place) => place * 1000));
});

test("answers the requests of one connection in order, around a worker's", async () => {
  const series = '{"values":[2],"from":"km","to":"m"}';
  const { socket, closed } = await openWire(service.url());
  socket.write(get(1) + postHead('/v1/convert/series', series.length) + series + get(3) + get(4, CLOSE));
  expect(valuesIn(await closed)).toEqual(['1000', '2000', '3000', '4000']);
});

test('answers a client that has closed its own side', async () => {
  const { socket, closed } = await openWire(service.url());
  socket.end(get(5) + get(6) + get(7));
  expect(valuesIn(await closed)).toEqual(['5000', '6000', '7000']);
});

test('answers sound requests before it refuses what follows them', async () => {
  const { socket, closed } = await openWire(service.url());
  socket.write(`${get(1) + get(2)}nonsense\r\n\r\n`);
  expect((await closed).match(/HTTP\/1.1 \d+/g)).toEqual(['HTTP/1.1 200', 'HTTP/1.1 200', 'HTTP/1.1 400']);
});

test('counts a long reply that its client stops reading as cut off', async () => {
  const series = JSON.stringify({ values: new Array(5000).fill('1e3000'), from: 'km', to: 'm', decimals: 0 });
  const { socket } = await openWire(service.url());
  socket.once('data', () => socket.destroy()).write(postHead('/v1/convert/series', series.length) + series);
  const cutOff = 'etalon_http_requests_total{route="/v1/convert/series",method="POST",status="499"}';
  await expect.poll(() => metric(service, cutOff), { timeout: 30_000 }).toBe(1);
});

test('answers the others when a client leaves', async () => {
  const [leaving, staying] = await Promise.all([openWire(service.url()), openWire(service.url())]);
  leaving.socket.write(get(1), () => leaving.socket.resetAndDestroy());
  staying.socket.write(get(2, CLOSE));
  expect(bodyOf(await staying.closed).value).toBe('2000');
});
