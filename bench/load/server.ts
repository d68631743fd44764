import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

export interface Server {
  readonly port: number;
  readonly url: string;
  /** User and system time so far, of all its threads. */
  cpuMs(): Promise<number>;
  residentMB(): Promise<number>;
  /** What is left of the heap and the buffers after a full collection. */
  liveMB(): Promise<number>;
  /** Sends SIGTERM, and gives the exit code. */
  stop(): Promise<number | null>;
}

interface ServerOptions {
  readonly env?: Record<string, string>;
  readonly nodeFlags?: readonly string[];
  readonly port?: number;
  /** The descriptor of a file for its standard output. */
  readonly log?: number;
}

interface Usage {
  readonly cpu: NodeJS.CpuUsage;
  readonly memory: NodeJS.MemoryUsage;
}

const PROBE = new URL('probe.js', import.meta.url);
const ETALON = new URL('../../bin/etalon.js', import.meta.url);
const MB = 1e6;

const running = new Set<ChildProcess>();
process.on('exit', () => {
  for (const child of running) child.kill('SIGKILL');
});

/** The built service, as an operator starts it. It logs no requests unless `env` says so. */
export function startEtalon(options: ServerOptions = {}): Promise<Server> {
  return startServer(ETALON, ['serve'], { ...options, env: { LOG_LEVEL: 'warn', ...options.env } });
}

export async function startServer(program: URL, args: string[], options: ServerOptions = {}): Promise<Server> {
  const { env, nodeFlags = [], port = await freePort(), log = 'ignore' } = options;
  const child = fork(program, args, {
    // Nothing else is inherited, so that the caller's own settings cannot change what is measured.
    env: { NODE_ENV: 'production', HOST: '127.0.0.1', PORT: String(port), ...env },
    execArgv: ['--expose-gc', '--import', PROBE.href, ...nodeFlags],
    stdio: ['ignore', log, 'inherit', 'ipc'],
  });
  running.add(child);
  const exited = once(child, 'exit').finally(() => running.delete(child));
  const unlessExited = <T>(work: Promise<T>): Promise<T> =>
    Promise.race([
      work,
      exited.then(([code, signal]) => Promise.reject(new Error(`The server ended: ${signal ?? code}`))),
    ]);
  const usage = async (collect = false): Promise<Usage> => {
    child.send({ collect });
    return (await unlessExited(once(child, 'message')))[0];
  };

  const url = `http://127.0.0.1:${port}`;
  await unlessExited(until(`${url} is ready`, async () => (await fetch(`${url}/readyz`)).ok));
  return {
    port,
    url,
    cpuMs: () => usage().then(({ cpu }) => (cpu.user + cpu.system) / 1000),
    residentMB: () => usage().then(({ memory }) => memory.rss / MB),
    liveMB: () => usage(true).then(({ memory }) => (memory.heapUsed + memory.external) / MB),
    async stop() {
      child.kill('SIGTERM');
      return (await exited)[0];
    },
  };
}

export async function freePort(): Promise<number> {
  const listener = createServer().listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const { port } = listener.address() as AddressInfo;
  await once(listener.close(), 'close');
  return port;
}

/** Polls for up to a minute. A check that throws has not come true yet. */
export async function until(what: string, isTrue: () => Promise<boolean>): Promise<void> {
  const deadline = Date.now() + 60_000;
  while (!(await isTrue().catch(() => false))) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting until ${what}.`);
    await sleep(50);
  }
}

export async function postJson<Reply>(url: string, body: unknown): Promise<Reply> {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify(body) });
  if (!response.ok) throw new Error(`${url} answered ${response.status}: ${await response.text()}`);
  return (await response.json()) as Reply;
}
