import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { packageVersion } from '../../src/server/config/package-files.js';
import { compilerOf, expectAnnouncedErrors, TYPE_CASES } from '../quantities/compiler.js';
import { testBrowserBundle } from './browser-bundle.js';
import { CHECKOUT, copyCheckout, ENV, INSTALL_TIMEOUT, install, run, temporaryFolder } from './project.js';

async function packed(copy) {
  symlinkSync(join(CHECKOUT, 'node_modules'), join(copy, 'node_modules'));
  await run(copy, 'npm', 'pack');
  return join(copy, `etalon-${packageVersion()}.tgz`);
}

async function committed(copy) {
  const settings = ['user.name=Etalon', 'user.email=etalon@example.invalid', 'commit.gpgsign=false'];
  await run(copy, 'git', 'init');
  await run(copy, 'git', 'add', '.');
  await run(copy, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--quiet', '-m', 'Copy');
  return `git+${pathToFileURL(copy)}`;
}

async function addressOf(server) {
  for await (const line of createInterface(server.stdout)) {
    const { msg, url } = JSON.parse(line);
    if (msg === 'Listening') return url;
  }
  throw new Error('The service ended before it listened');
}

describe.each([
  ['npm pack', packed],
  ['a git URL', committed],
])('installed from %s', (_, sourceOf) => {
  const [copy, project] = [temporaryFolder(), temporaryFolder()];
  const bin = join(project, 'node_modules/.bin/etalon');
  const etalon = (...args) => run(project, bin, ...args);

  beforeAll(async () => {
    await copyCheckout(copy);
    cpSync(TYPE_CASES, project, { recursive: true });
    cpSync(new URL('user', import.meta.url), project, { recursive: true });
    await install(project, await sourceOf(copy));
  }, INSTALL_TIMEOUT);

  test('ships the build, and no sources or tests', () => {
    const shipped = readdirSync(join(project, 'node_modules/etalon'));
    expect(shipped).toEqual(expect.arrayContaining(['dist', 'config', 'openapi.yaml', 'schema.graphql', 'LICENSE']));
    expect(shipped.filter((name) => ['src', 'test', 'bench', 'web'].includes(name))).toEqual([]);
  });

  test('serves, and stops on a signal', async () => {
    const server = spawn(bin, ['serve', '--port', '0'], {
      cwd: project,
      env: ENV,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    onTestFinished(() => void server.kill('SIGKILL'));
    const url = await addressOf(server);
    server.stdout.resume();

    const reply = await fetch(`${url}/v1/convert?value=100&from=EUR&to=USD&date=2026-04-13`);
    expect(await reply.json()).toMatchObject({ value: '116.84' });
    for (const path of ['/', '/docs', '/graphiql', '/openapi.yaml', '/readyz']) {
      const page = await fetch(url + path);
      expect([path, page.status, (await page.text()).length > 0]).toEqual([path, 200, true]);
    }

    server.kill('SIGTERM');
    expect(await once(server, 'exit')).toEqual([0, null]);
  });

  test(
    'mounts in a Fastify app under a prefix, with its types',
    async () => {
      const host = join(project, 'host');
      await install(project, '@types/node@20');
      await run(host, process.execPath, join(CHECKOUT, 'node_modules/typescript/bin/tsc'));
      expect(await run(host, process.execPath, 'app.js')).toBe('200 200 ["1000"]\n');
    },
    INSTALL_TIMEOUT,
  );

  test('has the command line', async () => {
    expect(await etalon('--version')).toBe(`${packageVersion()}\n`);
    expect(await etalon('convert', '-40', 'degC', 'degF')).toBe('-40 °F\n');
    expect(await etalon('convert', '2', 'kWh', 'kWh', '--locale', 'de', '--style', 'name')).toBe(
      '2\u00a0Kilowattstunden\n',
    );
    expect(await etalon('check-config')).toContain('is valid');
    await expect(etalon('eval', '1 m + 1 s')).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringContaining('^^^'),
    });
    await expect(etalon('covert')).rejects.toMatchObject({ code: 2 });
  });

  test('has both entry points, to import and to require', async () => {
    const use = 'console.log(convert({ value: "1 ft", to: "in" }).value, inch.of(12).in(foot))';
    const imported = `import { convert } from 'etalon'; import { foot, inch } from 'etalon/quantities'; ${use}`;
    const required = `const { convert } = require('etalon'), { foot, inch } = require('etalon/quantities'); ${use}`;
    expect(await run(project, process.execPath, '--input-type=module', '-e', imported)).toBe('12 1\n');
    expect(await run(project, process.execPath, '--input-type=commonjs', '-e', required)).toBe('12 1\n');
  });

  testBrowserBundle(project);

  test('exports the contracts', async () => {
    for (const name of ['openapi.yaml', 'openapi.json', 'schema.graphql']) {
      const path = await run(project, process.execPath, '-p', `require.resolve('etalon/${name}')`);
      expect(path).toContain(join('node_modules/etalon', name));
    }
  });

  test.each(['commonjs', 'node16'])(
    'has types for a CommonJS project whose module is %s',
    async (module) => {
      const flags = ['--strict', '--noEmit', '--target', 'es2022', '--module', module];
      expect(await run(project, process.execPath, compilerOf(project), ...flags, 'commonjs/use.ts')).toBe('');
    },
    INSTALL_TIMEOUT,
  );

  test.each([
    ['TypeScript 5', project],
    ['our own TypeScript', CHECKOUT],
  ])(
    "type-checks a user's files with %s",
    (_, home) => {
      expectAnnouncedErrors(compilerOf(home), project);
    },
    INSTALL_TIMEOUT,
  );
});
