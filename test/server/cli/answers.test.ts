import { describe, expect, test } from 'vitest';
import { convert } from '../../../src/index.js';
import { etalon } from './run.js';

test.each([
  ['convert 5 km mi', '3.106855961 mi'],
  ['convert 5 km to mi', '3.106855961 mi'],
  ['convert 5 km in mi', '3.106855961 mi'],
  ['convert 5km mi', '3.106855961 mi'],
  ['convert "5 km to mi"', '3.106855961 mi'],
  ['convert 5 km --to mi', '3.106855961 mi'],
  ['convert 5 --from km --to=mi', '3.106855961 mi'],
  ['convert 5 mi --from km', '3.106855961 mi'],
  ['convert "5 ft 11 in" cm', '180.34 cm'],
  ['convert 5 ft 11 in cm', '180.34 cm'],
  ['convert 5 ft 11 in to cm', '180.34 cm'],
  ['convert 12 in ft', '1 ft'],
  ['convert 12 in in ft', '1 ft'],
  ['convert 1 ft in', '12 in'],
  ['convert 2 1/2 in mm', '63.5 mm'],
  ['convert 2 1/s 1/min', '120 /min'],
  ['convert 36 km per h to m per s', '10 m/s'],
  ['convert -40 degC degF', '-40 °F'],
  ['convert -.5 m cm', '-50 cm'],
  ['convert --decimals 1 -1e2 cm m', '-1.0 m'],
  ['convert -- -1 km m', '-1000 m'],
  ['convert 1,5 km m --decimal-mark comma', '1500 m'],
  ['convert 1,5 km m --decimalMark comma', '1500 m'],
  ['convert 1500 m --prefix engineering', '1.5 km'],
  ['convert 1 Sv Gy --using same-dimension', '1 Gy'],
  ['eval "2 N * 2 m"', '4 J'],
  ['eval -2 m + 5 m', '3 m'],
  ['eval "2 crate" --define "crate = 2 box" --define "box = 3 kg" --to kg', '12 kg'],
])('%s prints %s', async (line, expected) => {
  const { code, stdout, stderr } = await etalon(line);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout).toBe(expected);
});

test('keeps warnings off stdout', async () => {
  const { code, stdout, stderr } = await etalon('convert 1 gal L');
  expect([code, stdout]).toEqual([0, '3.785411784 L']);
  expect(stderr).toMatch(/^warning: .*\[ASSUMED\]$/);
});

test('prints the steps under the answer', async () => {
  expect((await etalon('convert 1 mi ft --explain')).stdout).toMatch(/ft\n {2}.*5280 ft/s);
});

describe('--json', () => {
  test("prints the API's result", async () => {
    const { stdout } = await etalon('convert 1 gal L --json');
    expect(JSON.parse(stdout)).toEqual(convert({ value: '1', from: 'gal', to: 'L' }));
  });

  test("prints the API's problem", async () => {
    const { code, stdout } = await etalon('convert 1 m s --json');
    expect([code, JSON.parse(stdout)]).toMatchObject([1, { code: 'DIMENSION_MISMATCH', status: 422 }]);
  });
});

describe('a refusal', () => {
  const caretOf = async (line) => (await etalon(line)).stderr.split('\n').slice(1, 3);

  test('exits with 1 and points at the fault', async () => {
    expect(await etalon('eval "2 N * 2 meeter"')).toMatchObject({ code: 1, stdout: '' });
    expect(await caretOf('eval "2 N * 2 meeter"')).toEqual(['  2 N * 2 meeter', '          ^^^^^^']);
  });

  test('counts the cells that wide and control characters take', async () => {
    expect(await caretOf('eval "2 尺\t* 2 meeter" --define "尺 = 1 m"')).toEqual([
      '  2 尺\\x09* 2 meeter',
      '              ^^^^^^',
    ]);
  });

  test('shows only the neighbourhood in a long formula', async () => {
    const [shown, caret] = await caretOf(`eval "${'1 m + '.repeat(100)}2 meeter${' + 1 m'.repeat(100)}"`);
    expect(shown.length).toBeLessThan(90);
    expect(shown.indexOf('meeter')).toBe(caret.indexOf('^'));
  });

  test('suggests an option as a flag', async () => {
    expect((await etalon('convert 5 km kg')).stderr).toContain('try: --via ');
  });
});

describe('units', () => {
  test('searches, in columns', async () => {
    expect((await etalon('units naut')).stdout).toMatch(/^nmi +nautical mile +length +1852 m$/m);
  });

  test('lists all unless limited', async () => {
    const { items, total, nextCursor } = JSON.parse((await etalon('units --json')).stdout);
    expect([items.length, nextCursor]).toEqual([total, null]);
    const { stdout, stderr } = await etalon('units --compatible-with psi --limit 2');
    expect(stdout.split('\n')).toHaveLength(2);
    expect(stderr).toMatch(/^These are 2 of \d+/);
  });

  test('says when none matches', async () => {
    expect(await etalon('units zzzzqq')).toMatchObject({ stdout: '', stderr: expect.stringContaining('No unit') });
  });
});
