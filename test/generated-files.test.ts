import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { GENERATED_FILES } from '../scripts/generated-files.js';

it.each(Object.entries(GENERATED_FILES))('%s is what `npm run generate` writes', async (path, contents) => {
  expect(readFileSync(new URL(`../${path}`, import.meta.url), 'utf8')).toBe(await contents());
});
