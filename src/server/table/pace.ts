import { setImmediate } from 'node:timers/promises';
import type { Job } from '../../core/index.js';

const STRETCH_MS = 50;

/** Cuts a table's work into short stretches. A pause throws if the work is no longer wanted. */
export interface Pace {
  readonly isDue: boolean;
  pause(): Promise<void>;
}

export async function atPace<T>(job: Job<T>, pace: Pace): Promise<T> {
  for (;;) {
    if (pace.isDue) await pace.pause();
    const step = job.next();
    if (step.done) return step.value;
  }
}

/** For a process that has nothing else to do but to notice timers and signals. */
export function ownPace(): Pace {
  let pauseAt = 0;
  return {
    get isDue() {
      return performance.now() >= pauseAt;
    },
    async pause() {
      await setImmediate();
      pauseAt = performance.now() + STRETCH_MS;
    },
  };
}
