import { chmodSync, cpSync, existsSync, mkdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildah, run, workFolder } from './buildah.js';

const CERTIFICATES = '/etc/ssl/npm-certificates.pem';

/**
 * Stands in for node:24-slim where no image registry can be reached: Node 24 and npm from their npm packages, with
 * this machine's shell and C library.
 */
export function assembleBaseImage(name: string): void {
  const container = buildah('from', 'scratch');
  const root = buildah('mount', container);
  for (const folder of ['usr/local/bin', 'usr/local/lib/node_modules', 'etc', 'root', 'tmp', 'dev', 'proc']) {
    mkdirSync(join(root, folder), { recursive: true });
  }
  chmodSync(join(root, 'tmp'), 0o1777);
  writeFileSync(join(root, 'etc/passwd'), 'root:x:0:0::/root:/bin/sh\nnode:x:1000:1000::/home/node:/bin/sh\n');
  writeFileSync(join(root, 'etc/group'), 'root:x:0:\nnode:x:1000:\n');
  addProgram(root, '/bin/sh');
  addProgram(root, '/usr/bin/env');
  addNode(root);
  addRegistrySettings(root);
  buildah('config', '--env', 'PATH=/usr/local/bin:/usr/bin:/bin', container);
  buildah('commit', '--rm', '--quiet', container, name);
}

function addNode(root: string): void {
  const packages = join(workFolder, 'packages');
  // The package `node` only installs this one, by a script.
  const node = `node-linux-${process.arch}`;
  run('npm', 'install', '--prefix', packages, '--ignore-scripts', '--no-audit', `${node}@24`, 'npm@11');
  addProgram(root, join(packages, 'node_modules', node, 'bin/node'), '/usr/local/bin/node');
  renameSync(join(packages, 'node_modules/npm'), join(root, 'usr/local/lib/node_modules/npm'));
  symlinkSync('../lib/node_modules/npm/bin/npm-cli.js', join(root, 'usr/local/bin/npm'));
}

/** So that npm in the build reaches the registry the way npm on this machine does. */
function addRegistrySettings(root: string): void {
  const settings = [`registry=${run('npm', 'config', 'get', 'registry')}`, 'audit=false', 'update-notifier=false'];
  const certificates = [run('npm', 'config', 'get', 'cafile'), process.env.NODE_EXTRA_CA_CERTS ?? ''].find(existsSync);
  if (certificates) {
    copyInto(root, certificates, CERTIFICATES);
    settings.push(`cafile=${CERTIFICATES}`);
  }
  writeFileSync(join(root, 'root/.npmrc'), settings.join('\n'));
}

function addProgram(root: string, program: string, destination = program): void {
  copyInto(root, program, destination);
  for (const library of run('ldd', program).match(/\/\S+/g) ?? []) copyInto(root, library);
}

function copyInto(root: string, file: string, destination = file): void {
  cpSync(file, join(root, destination), { dereference: true });
}
