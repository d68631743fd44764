import { expect, it } from 'vitest';
import { KM_TO_M, lastLine, useTables } from './support.js';

const tables = useTables();

it.each([
  ['curl -d', 'd,n1,a2,b', 'application/x-www-form-urlencoded'],
  ['curl -F', '--x\r\n\r\nd\n1\n--x--', 'multipart/form-data; boundary=x'],
])('refuses what %s makes of a file', async (_, body, type) => {
  const { problem } = await tables.send(body, KM_TO_M, type);
  expect(problem).toMatchObject({ code: 'INVALID_REQUEST', detail: expect.stringContaining('--data-binary') });
});

it("takes a shared currency sign for the row's own currency", async () => {
  expect(lastLine(await tables.convert('d\n$10\n', { column: 'd', from: 'CAD', to: 'CAD' }))).toBe('$10,10,');
});
