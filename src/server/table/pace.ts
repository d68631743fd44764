import { setImmediate } from 'node:timers/promises';

const STRETCH_MS = 50;

/** Cuts a table's work into short stretches. A pause throws if the work is no longer wanted. */
export interface Pace {
  readonly isDue: boolean;
  pause(): Promise<void>;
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
