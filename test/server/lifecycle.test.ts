import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test, vi } from 'vitest';
import { Lifecycle } from '../../src/server/lifecycle.js';
import { openWire } from './http/wire.js';

const GET = 'GET / HTTP/1.1\r\nhost: test\r\n\r\n';

async function serving(handler) {
  const [server, lifecycle] = [createServer(handler), new Lifecycle()];
  lifecycle.watch(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const wire = await openWire(`http://127.0.0.1:${server.address().port}`);
  return { server, wire, stop: (shutdownSeconds) => lifecycle.stop(server, { drainSeconds: 0, shutdownSeconds }) };
}

test('answers a request that comes down an idle connection as the port closes', async () => {
  const { server, wire, stop } = await serving((_, response) => response.end('done'));
  wire.socket.write(GET);
  await vi.waitUntil(() => wire.received().endsWith('done'));
  const stopped = stop(30);
  await vi.waitUntil(() => !server.listening, { interval: 1 });
  wire.socket.write(GET);
  expect((await wire.closed).match(/done/g)).toHaveLength(2);
  expect(await stopped).toBe(0);
});

test('cuts off a request that outlasts the limit', async () => {
  const { server, wire, stop } = await serving(() => undefined);
  wire.socket.write(GET);
  await once(server, 'request');
  expect(await stop(0.05)).toBe(1);
  expect(await wire.closed).toBe('');
});
