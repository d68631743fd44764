import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../bench/harness/scratch.js';
import { freePort, until } from '../../bench/load/server.js';

const TEMPLATE = new URL('../../deploy/nginx.conf.template', import.meta.url);
const TEMPORARY = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];

/** Runs deploy's configuration, filled in as the nginx image does it, in front of two ports of this machine. */
export async function startNginx([first, second]: readonly number[]) {
  const listen = `127.0.0.1:${await freePort()}`;
  const variables = { LISTEN: listen, REPLICA_1: `127.0.0.1:${first}`, REPLICA_2: `127.0.0.1:${second}` };
  const site = readFileSync(TEMPLATE, 'utf8').replace(
    /\$\{(\w+)\}/g,
    (_, name: keyof typeof variables) => variables[name],
  );
  const folder = scratchFolder();
  // The workers run as nobody.
  chmodSync(folder, 0o755);
  const paths = TEMPORARY.map((kind) => `${kind}_temp_path ${kind};`).join(' ');
  writeFileSync(join(folder, 'nginx.conf'), `daemon off; pid pid; events {} http { access_log off; ${paths}\n${site}}`);

  const nginx = spawn('nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'error.log'], { stdio: 'inherit' });
  process.on('exit', () => nginx.kill());
  await once(nginx, 'spawn');
  const url = `http://${listen}`;
  await until('nginx is ready', async () => (await fetch(`${url}/readyz`)).ok);
  return {
    url,
    async stop() {
      nginx.kill();
      await once(nginx, 'exit');
    },
  };
}
