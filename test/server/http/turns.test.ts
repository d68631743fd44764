import { expect, test } from 'vitest';
import { useService } from '../../support/service.js';
import { bodyOf, openWire, postHead } from './wire.js';

const service = useService();

const get = (km, more = '') => `GET /v1/convert?value=${km}&from=km&to=m HTTP/1.1\r\nhost: test\r\n${more}\r\n`;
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
  const values = [...(await closed).matchAll(/"values?":\[?"(\d+)"/g)].map(([, value]) => value);
  expect(values).toEqual(['1000', '2000', '3000', '4000']);
});

test('answers a client that has closed its own side', async () => {
  const { socket, closed } = await openWire(service.url());
  socket.end(get(5));
  expect(bodyOf(await closed).value).toBe('5000');
});

test('answers the others when a client leaves', async () => {
  const [leaving, staying] = await Promise.all([openWire(service.url()), openWire(service.url())]);
  leaving.socket.write(get(1), () => leaving.socket.resetAndDestroy());
  staying.socket.write(get(2, CLOSE));
  expect(bodyOf(await staying.closed).value).toBe('2000');
});
