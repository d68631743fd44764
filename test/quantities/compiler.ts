import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';

export const TYPE_CASES = fileURLToPath(new URL('types', import.meta.url));

/** In lines. */
const LONGEST_MESSAGE = 5;

/** The `tsc` that is installed in a project. */
export const compilerOf = (project) => join(project, 'node_modules/typescript/bin/tsc');

/** Compiles the project in `folder`, and expects the errors that its refused.ts announces, and no others. */
export function expectAnnouncedErrors(tsc, folder) {
  const { stdout } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], { cwd: folder, encoding: 'utf8' });
  const errors = stdout.split(/^(?=\S)/m).map((message) => [message.replace(/,\d+\).*/s, ')'), message]);
  const lines = readFileSync(join(folder, 'refused.ts'), 'utf8').split('\n');
  const announced = lines.flatMap((line, index) =>
    index > 0 && line.startsWith('// ') ? [[`refused.ts(${index + 2})`, expect.stringContaining(line.slice(3))]] : [],
  );
  expect(errors).toEqual(announced);
  expect(errors.filter(([, message]) => message.trim().split('\n').length > LONGEST_MESSAGE)).toEqual([]);
}
