import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { readRates } from '../../../src/server/rates/read-rates.js';
import { dollarAt, eventually, oneOf, workspace } from './workspace.js';

vi.mock('../../../src/server/rates/read-rates.js', { spy: true });

const config = (kilograms) => `units: { crate: ${kilograms} kg }\nrates: [{ name: books, file: rates.csv }]\n`;
const usual = () => workspace({ 'etalon.yaml': config(1), 'rates.csv': dollarAt(1.1) });

it('refuses to start on a wrong configuration', async () => {
  await expect(workspace({ 'etalon.yaml': '\nunit: {}' }).open()).rejects.toThrow(/etalon.yaml:2: .*"units"/);
});

it('warns of a name that hides a built-in one', async () => {
  const { open, logged } = workspace({ 'etalon.yaml': 'units: { mile: 2 km }' });
  await open();
  expect(logged).toContainEqual(expect.objectContaining({ level: 'warn', message: expect.stringContaining('mile') }));
});

it('follows edits in place and renames', async () => {
  const { open, write, at } = usual();
  const snapshots = await open();
  write('etalon.yaml', config(2));
  await eventually(() => expect(oneOf(snapshots, 'crate', 'kg')).toBe('2'));
  write('next.csv', dollarAt(1.2));
  renameSync(at('next.csv'), at('rates.csv'));
  await eventually(() => expect(oneOf(snapshots, 'EUR', 'USD')).toBe('1.2'));
  expect(snapshots.status()).toEqual({
    error: null,
    reloads: { succeeded: 2, failed: 0 },
    sources: [{ name: 'books', newestDate: '2026-04-13', error: null }],
  });
});

it('follows the symlink swaps of a ConfigMap', async () => {
  const { open, write, at } = workspace();
  const publish = (version) => {
    write(`..${version}/etalon.yaml`, config(version));
    write(`..${version}/rates.csv`, dollarAt(version));
    symlinkSync(`..${version}`, at('..data_tmp'));
    renameSync(at('..data_tmp'), at('..data'));
    rmSync(at(`..${version - 1}`), { recursive: true, force: true });
  };
  publish(1);
  for (const name of ['etalon.yaml', 'rates.csv']) symlinkSync(`..data/${name}`, at(name));
  const snapshots = await open();
  for (const version of [2, 3]) {
    publish(version);
    await eventually(() => expect(oneOf(snapshots, 'crate', 'kg')).toBe(String(version)));
    expect(oneOf(snapshots, 'EUR', 'USD')).toBe(String(version));
  }
});

it.each([
  ['etalon.yaml', '', /is empty/],
  ['etalon.yaml', config(2).slice(0, -9), /etalon.yaml:2/],
  ['etalon.yaml', 'units: { crate: 2 crate }', /etalon.yaml:1: units.crate/],
  ['rates.csv', dollarAt(1.2).slice(0, -8), /rates.csv:2: .*cut short/],
])('keeps the last good snapshot when %s becomes %j', async (name, content, reason) => {
  const { open, write, logged } = usual();
  const snapshots = await open();
  const good = snapshots.current;
  write(name, content);
  await snapshots.reload();
  expect(snapshots.current).toBe(good);
  expect(snapshots.status()).toMatchObject({ error: expect.stringMatching(reason), reloads: { failed: 1 } });
  expect(logged.at(-1)).toMatchObject({ level: 'error', reason: expect.stringMatching(reason) });
});

it('recovers when a file that a failed load asked for turns up', async () => {
  const { open, write } = usual();
  const snapshots = await open();
  write('etalon.yaml', config(1).replace('rates.csv', 'later.csv'));
  await eventually(() => expect(snapshots.status().error).toMatch(/later.csv: there is no such file/));
  write('later.csv', dollarAt(1.3));
  await eventually(() => expect(snapshots.status().error).toBeNull());
  expect(oneOf(snapshots, 'EUR', 'USD')).toBe('1.3');
});

it('does not parse unchanged rates again', async () => {
  const { open, write } = usual();
  const snapshots = await open();
  readRates.mockClear();
  write('etalon.yaml', config(2));
  write('rates.csv', dollarAt(1.1));
  await snapshots.reload();
  expect(oneOf(snapshots, 'crate', 'kg')).toBe('2');
  expect(readRates).not.toHaveBeenCalled();
});
