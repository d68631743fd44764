// npm run bench [name…] measures the built code. Every other file of this folder is one benchmark.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { report } from './harness/report.js';
import type { Row } from './harness/row.js';

/** In a process of its own, so that no benchmark inherits another's heap or compiled code. */
async function run(name: string): Promise<Row[] | undefined> {
  console.error(`Measuring ${name}…`);
  const execArgv = [...process.execArgv, '--expose-gc'];
  const worker = fork(new URL('harness/worker.ts', import.meta.url), [name], { execArgv });
  let rows: Row[] | undefined;
  worker.on('message', (message: Row[]) => {
    rows = message;
  });
  await once(worker, 'close');
  return rows;
}

const known = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith('.ts') && file !== 'run.ts')
  .map((file) => file.slice(0, -'.ts'.length));
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

const rows: Row[] = [];
for (const name of asked.length > 0 ? asked : known) {
  const measured = await run(name);
  if (measured) rows.push(...measured);
  else {
    console.error(`The benchmark "${name}" failed, so its rows are missing.`);
    process.exitCode = 1;
  }
}
console.log(report(rows));
