import { defineConfig } from 'vitest/config';

// These need reference files, a browser or system packages, so `npm test` leaves them to `.ci/run`.
const furtherSteps = ['conformance', 'docs', 'browser', 'package'];

const project = (name, include, exclude = []) => ({
  test: { name, include, exclude, testTimeout: 60_000, hookTimeout: 60_000 },
});

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      project(
        'unit',
        ['test/**/*.test.ts'],
        furtherSteps.map((step) => `test/${step}/**`),
      ),
      ...furtherSteps.map((step) => project(step, [`test/${step}/**/*.test.ts`])),
    ],
  },
});
