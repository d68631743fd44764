import type { createRegistry } from '../../core/index.js';
import type { SnapshotStatus } from './snapshot-status.js';

export interface Snapshots {
  /** Read it once for each request, so that an answer comes whole from one snapshot. */
  readonly current: ReturnType<typeof createRegistry>;
  status(): SnapshotStatus;
  /** Never rejects: a failure keeps the last good snapshot, and shows in the log and the status. */
  reload(): Promise<void>;
  close(): Promise<void>;
}

export interface SnapshotOptions {
  /** The configuration file; the shipped example unless given. */
  readonly path?: string | undefined;
  readonly log: Record<'info' | 'warn' | 'error', (fields: object, message: string) => void>;
  readonly env?: Readonly<Record<string, string | undefined>>;
}

export declare function openSnapshots(options: SnapshotOptions): Promise<Snapshots>;
