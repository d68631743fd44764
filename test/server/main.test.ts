import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { bodyOf, openWire, postHead } from './http/wire.js';

const MAIN = new URL('../../src/server/main.ts', import.meta.url);
const PROGRAM = `const { serve } = await import(${JSON.stringify(MAIN.href)});
await serve(process.env).catch((error) => { console.error(error.message); process.exit(1); });`;
const PATIENCE = { timeout: 50_000, interval: 20 };

function start(env = {}) {
  const child = spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '--eval', PROGRAM], {
    env: { PATH: process.env.PATH, PORT: '0', ETALON_PAGES: 'off', ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (output[name] += chunk));
  const lines = () =>
    output.stdout
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  const logged = (message) => vi.waitUntil(() => lines().find(({ msg }) => msg === message), PATIENCE);
  return { child, output, lines, logged, ended: once(child, 'close') };
}

test('reloads on SIGHUP, and on SIGTERM drains, finishes its requests, flushes its log and exits 0', async () => {
  const { child, lines, logged, ended } = start({ ETALON_DRAIN_SECONDS: '3' });
  const { url } = await logged('Listening');
  child.kill('SIGHUP');
  await logged('Reloaded the configuration');

  const body = '{"value": 12, "from": "in", "to": "ft"}';
  const [underWay, silent] = [await openWire(url), await openWire(url)];
  underWay.socket.write(postHead('/v1/convert', body.length));
  child.kill('SIGTERM');
  await logged('Stopping');
  const [ready, served] = await Promise.all([fetch(`${url}/readyz`), fetch(`${url}/v1/convert?value=1+km&to=m`)]);
  expect([ready.status, (await ready.json()).status]).toEqual([503, 'draining']);
  expect([served.status, served.headers.get('connection')]).toEqual([200, 'close']);

  await silent.closed;
  await expect(fetch(`${url}/healthz`)).rejects.toThrow();
  underWay.socket.write(body);
  expect(bodyOf(await underWay.closed).value).toBe('1');
  expect(await ended).toEqual([0, null]);
  expect(lines().slice(-2)).toMatchObject([{ method: 'POST', status: 200 }, { msg: 'Stopped' }]);
});

test('names a taken port in one line', async () => {
  const holder = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void holder.close());
  await once(holder, 'listening');
  const { output, ended } = start({ PORT: `${holder.address().port}` });
  expect(await ended).toEqual([1, null]);
  expect(output.stderr).toMatch(/^Cannot listen on 127\.0\.0\.1:\d+: the port is in use\. [^\n]+\n$/);
});
