import { setImmediate } from 'node:timers/promises';
import type { Job } from '../../core/index.js';

const STRETCH_MS = 10;

/** Runs long work in short stretches, so that other requests are answered in between. */
export async function runJob<T>(job: Job<T>): Promise<T> {
  for (let pauseAt = performance.now() + STRETCH_MS; ; ) {
    const step = job.next();
    if (step.done) return step.value;
    if (performance.now() >= pauseAt) {
      await setImmediate();
      pauseAt = performance.now() + STRETCH_MS;
    }
  }
}
