import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { planConfig } from '../../src/schema/config-outside.js';
import { openSnapshots } from '../../src/server/config/snapshots.js';
import { useService } from '../support/service.js';
import { examplesIn, ROOT } from './manual.js';

const snapshots = await openSnapshots({ log: { info() {}, warn() {}, error() {} } });
const service = useService({ snapshots, settings: { subgraph: true } });

/** A folder like that of a user who has installed the built package. */
const home = mkdtempSync(join(tmpdir(), 'etalon-manual-'));
mkdirSync(join(home, 'node_modules/.bin'), { recursive: true });
symlinkSync(ROOT, join(home, 'node_modules/etalon'));
for (const name of ['fastify', 'graphql', '@apollo']) {
  symlinkSync(join(ROOT, 'node_modules', name), join(home, 'node_modules', name));
}
symlinkSync(join(ROOT, 'bin/etalon.js'), join(home, 'node_modules/.bin/etalon'));

afterAll(async () => {
  await snapshots.close();
  rmSync(home, { recursive: true });
});

const PATH = [join(home, 'node_modules/.bin'), join(ROOT, 'node_modules/.bin'), process.env.PATH].join(delimiter);
const run = async (command, ...args) =>
  (await promisify(execFile)(command, args, { cwd: home, env: { ...process.env, PATH } })).stdout;

describe('the manual', () => {
  it.each(examplesIn('sh'))('has commands that print what their comments say: $place', async ({ code }) => {
    const output = await run('bash', '-eo', 'pipefail', '-c', code.replaceAll('localhost:3000', service.url()));
    const promised = [...code.matchAll(/(?:^| )# (.+)$/gm)].map(([, fragment]) => fragment);
    for (const fragment of promised) expect(output).toContain(fragment);
    const refusals = [...output.matchAll(/"type":"\/problems\/.*?"code":"(\w+)"/g)].map(([, refusal]) => refusal);
    expect(refusals.filter((refusal) => !promised.join().includes(refusal))).toEqual([]);
  });

  it.each(examplesIn('graphql'))('has queries that succeed: $place', async ({ code }) => {
    expect(await service.graphql(code)).toEqual({ data: expect.any(Object) });
  });

  it('shows the whole reply to the first GraphQL query', async () => {
    const first = (language) => examplesIn(language).find(({ place }) => place.startsWith('docs/graphql.md')).code;
    const [, query] = /query: '(.+)'/.exec(first('ts'));
    expect(await service.graphql(query)).toEqual(JSON.parse(first('json')));
  });

  it.each(examplesIn('yaml'))('has configurations of the right shape: $place', ({ code }) => {
    expect(planConfig(parse(code)).faults).toEqual([]);
  });

  it.each(examplesIn('ts'))(
    'has programs that compile, and print what their comments say: $place',
    async ({ code }) => {
      writeFileSync(join(home, 'example.mts'), code.replaceAll('http://localhost:3000', service.url()));
      await run('tsc', '--strict', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2022', 'example.mts');
      const promised = [...code.matchAll(/console\.log\(.*\); \/\/ (.+)$/gm)].map(([, line]) => `${line}\n`);
      expect(await run('node', 'example.mjs')).toBe(promised.join(''));
    },
  );
});
