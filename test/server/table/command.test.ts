import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, describe, expect, it } from 'vitest';
import { ProgressLine } from '../../../src/server/table/progress.js';
import { filler, lastLine } from './support.js';

const COMMAND = new URL('../../../src/server/cli/table.ts', import.meta.url);
const PROGRAM = `process.exitCode = await (await import('${COMMAND}')).tableCommand(process.argv.slice(1))`;
const KM_TO_M = ['--column', 'd', '--from', 'km', '--to', 'm'];

const folder = mkdtempSync(join(tmpdir(), 'etalon-table-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const start = (args) =>
  spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', PROGRAM, '--', ...args]);

async function run(args, input = '') {
  const child = start(args);
  child.stdin.end(input);
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { stdout, stderr, code };
}

describe('etalon table', { timeout: 60_000 }, () => {
  it('converts a file, and tells of warnings and failed rows', async () => {
    const args = [file('fuel.csv', 'v\n1\nx\n'), '--column', 'v', '--from', 'gal', '--to', 'L'];
    expect(await run(args)).toEqual({
      code: 0,
      stdout: expect.stringMatching(/^v,v \(L\),error\n1,3.785411784,\nx,,"INVALID_NUMBER/),
      stderr: expect.stringMatching(/^warning: .*ASSUMED]\nwarning: 1 of 2 rows could not be converted/),
    });
  });

  it('converts standard input with a configuration', async () => {
    const args = ['-', '--column', 'd', '--to', 'kg', '--config', file('etalon.yaml', 'units: { box: 2 kg }')];
    expect(await run(args, 'd\n3 box\n')).toEqual({ code: 0, stdout: 'd,d (kg),error\n3 box,6,\n', stderr: '' });
  });

  it('names a file that is missing', async () => {
    const { code, stderr } = await run(['missing.csv', ...KM_TO_M]);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/"missing.csv": it does not exist/)]);
  });

  it('marks a table that breaks off', async () => {
    const { code, stdout } = await run([file('long.csv', `d\n${filler('1000\n')}${filler('x')}`), ...KM_TO_M]);
    expect([code, lastLine(stdout)]).toEqual([1, expect.stringMatching(/The table is incomplete/)]);
  });

  it('ends quietly when its reader does', async () => {
    const child = start([file('many.csv', `d\n${filler('1000\n')}`), ...KM_TO_M]);
    child.stdout.once('data', () => child.stdout.destroy());
    const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'close')]);
    expect([code, stderr]).toEqual([0, '']);
  });
});

describe('progress', () => {
  it.each([
    [true, ['\r\x1b[K25%, 1,200 rows, 3 failed', '\r\x1b[K']],
    [false, []],
  ])('with isTTY %s writes %j', (isTTY, expected) => {
    const written = [];
    const line = new ProgressLine({ isTTY, write: (piece) => written.push(piece) });
    line.show({ bytes: 50, rows: 1200, failed: 3 }, 200);
    line.clear();
    expect(written).toEqual(expected);
  });
});
