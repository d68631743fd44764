import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { scratchFolder } from '../../bench/harness/scratch.js';

/** Images and containers are stored in here too, so nothing outlives the run. */
export const workFolder = scratchFolder();

export function run(program: string, ...args: string[]): string {
  const env = { ...process.env, TMPDIR: workFolder };
  return execFileSync(program, args, { env, encoding: 'utf8', stdio: 'pipe', timeout: 900_000 }).trim();
}

/** With vfs, and chroot isolation, it needs no container engine. */
export function buildah(...args: string[]): string {
  const storage = ['--root', join(workFolder, 'storage'), '--runroot', join(workFolder, 'state')];
  return run('buildah', ...storage, '--storage-driver', 'vfs', ...args);
}
