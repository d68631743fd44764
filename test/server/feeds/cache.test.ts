import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { eventually, oneOf, workspace } from '../config/workspace.js';
import { answer, configFor, errorOf, startProvider } from './provider.js';

const STORED = '# Etalon rate cache, version 1\ndate,base,quote,rate,amount\n2026-04-13,EUR,USD,3.505,4\n# end\n';

async function afterOneRun() {
  const provider = await startProvider(answer('{"amount":4,"base":"EUR","date":"2026-04-13","rates":{"USD":3.505}}'));
  const files = workspace({ 'etalon.yaml': configFor(provider.url) });
  await (await files.open()).close();
  return { ...files, provider, cacheFile: `cache/${readdirSync(files.at('cache')).join()}` };
}

it('has rates after a restart in an outage', async () => {
  const { provider, open, at, cacheFile } = await afterOneRun();
  expect(readFileSync(at(cacheFile), 'utf8')).toBe(STORED);
  provider.stop();
  const snapshots = await open();
  await eventually(() => expect(errorOf(snapshots)).toMatch(/ECONNREFUSED/));
  expect(oneOf(snapshots, 'EUR', 'USD')).toBe('0.87625');
});

it.each([
  ['cut short', STORED.slice(0, -10)],
  ['of another version', STORED.replace('version 1', 'version 2')],
])('ignores a cache file that is %s', async (_, content) => {
  const { provider, open, write, cacheFile, logged } = await afterOneRun();
  provider.respond = answer('', 503);
  write(cacheFile, content);
  expect((await open()).status().sources[0].newestDate).toBeNull();
  expect(logged.map(({ message }) => message)).toContain('Ignored the cached rates of a feed');
});

it('does not give one address the rates of another', async () => {
  const { provider, open, write } = await afterOneRun();
  provider.respond = answer('', 503);
  write('etalon.yaml', configFor(`${provider.url}/other`));
  expect((await open()).status().sources[0].newestDate).toBeNull();
});

it('serves a feed even if its cache cannot be written', async () => {
  const { open, logged } = workspace({ 'etalon.yaml': configFor((await startProvider()).url), cache: 'not a folder' });
  expect(oneOf(await open(), 'EUR', 'USD')).toBe('1.1');
  expect(logged.map(({ message }) => message)).toContain('Could not cache a feed');
});
