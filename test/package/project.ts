import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll } from 'vitest';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

/** An install from git also installs the development tools, and builds. */
export const INSTALL_TIMEOUT = 900_000;

/** A user's shell has none of the settings that `npm run`, a git hook or an operator would leave. */
export const ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_)|npm_config_local|GIT_|ETALON_|NODE_ENV)/.test(name),
  ),
);

/** A folder outside the checkout, for the tests of one file or block. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'etalon-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }), INSTALL_TIMEOUT);
  return folder;
}

/** Gives a program's output, and rejects with all of it if the program fails. */
export async function run(cwd, program, ...args) {
  try {
    return (await promisify(execFile)(program, args, { cwd, env: ENV })).stdout;
  } catch (error) {
    error.message += error.stdout ?? '';
    throw error;
  }
}

export const install = (folder, ...packages) =>
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);

/** Copies what a commit of the working tree would hold. Packing builds, and must not do so in the checkout. */
export async function copyCheckout(to) {
  const listed = await run(CHECKOUT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const path of listed.split('\0').filter((each) => each && existsSync(join(CHECKOUT, each)))) {
    cpSync(join(CHECKOUT, path), join(to, path));
  }
}
