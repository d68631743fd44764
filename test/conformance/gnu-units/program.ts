import { execFileSync } from 'node:child_process';

/** Each expression as GNU units reduces it to base units, or undefined where it cannot. */
export function reduceAll(expressions) {
  // The empty file name loads the standard definitions alone, without personal ones.
  const lines = execFileSync('units', ['--file', '', '--terse', '--digits', '15'], {
    input: expressions.map((expression) => `1 * (${expression})\n\n`).join(''),
    encoding: 'utf8',
    env: { PATH: process.env.PATH, LC_ALL: 'C.UTF-8', UNITS_ENGLISH: 'US' },
  })
    .trim()
    .split('\n')
    .filter((line) => line.trim() !== '^');
  if (lines.length !== expressions.length)
    throw new Error(`units gave ${lines.length} lines for ${expressions.length}`);
  return lines.map((line) => {
    const [, value, unit] = /^\s*(\d\S*)\s*(.*)$/.exec(line) ?? [];
    return value === undefined ? undefined : { value: Number(value), unit: `1 ${unit}`.trim() };
  });
}
