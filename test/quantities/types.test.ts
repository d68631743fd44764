import { fileURLToPath } from 'node:url';
import { test } from 'vitest';
import { compilerOf, expectAnnouncedErrors, TYPE_CASES } from './compiler.js';

test('the compiler accepts what is sound, and refuses the rest with a readable message', () => {
  expectAnnouncedErrors(compilerOf(fileURLToPath(new URL('../..', import.meta.url))), TYPE_CASES);
});
