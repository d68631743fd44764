import type { Snapshots } from './config/snapshots.js';

/** What the routes answer from. */
export interface AppContext {
  readonly snapshots: Pick<Snapshots, 'current' | 'status'>;
  /** Milliseconds since 1970. */
  readonly now: () => number;
}
