import type { ServerResponse } from 'node:http';
import { getHeapStatistics } from 'node:v8';
import type { Job } from '../../core/index.js';
import { clientLeft, overloaded, Refusal } from './refusal.js';
import type { Workload } from './workload.js';

const STRETCH_MS = 8;
/** Reservations are estimates. Behind them, a job that fills the heap this far is stopped before the process is. */
const FULL_HEAP = 0.7;
/** A heap may be full of garbage, so only a job that has itself added this much is blamed. */
const BLAMED_BYTES = 32 * 1024 * 1024;

/** The long work of one request. It ends by itself when the response closes. */
export class Task {
  reservedBytes = 0;
  private readonly ending = new AbortController();
  private stretchEnd = 0;
  private deadline: number | undefined;
  private workedMs = 0;
  private grownBytes = 0;

  constructor(
    private readonly workload: Workload,
    private readonly response: ServerResponse,
  ) {
    workload.tasks.add(this);
    response.once('close', () => this.end());
  }

  /** Aborts when the response has closed, whether it was finished or the client left. */
  get signal(): AbortSignal {
    return this.ending.signal;
  }

  /** Whether this stretch is used up, so that it is time to `pause`. */
  get isDue(): boolean {
    return performance.now() >= this.stretchEnd;
  }

  /** Counts more memory against the service's capacity, or throws the 503. A task that is alone always fits. */
  reserve(bytes: number): void {
    const { workload } = this;
    const fits = () => workload.tasks.size === 1 || workload.reservedBytes + bytes <= workload.capacity;
    // A pipelined response that never had its turn on the connection emits no `close`.
    if (!fits()) for (const task of workload.tasks) if (task.isAbandoned) task.end();
    if (!fits()) {
      this.end();
      throw overloaded();
    }
    this.reservedBytes += bytes;
  }

  /** Lets other requests go first. Throws if the client has left. */
  async pause(): Promise<void> {
    await this.workload.turn();
    if (this.isAbandoned) {
      this.end();
      throw clientLeft();
    }
    this.stretchEnd = performance.now() + STRETCH_MS;
  }

  /** Runs a job in short stretches. All the jobs of a task share one time budget. */
  async run<T>(job: Job<T>): Promise<T> {
    this.deadline ??= performance.now() + this.workload.budgetSeconds * 1000;
    for (;;) {
      if (this.isDue) await this.pause();
      const started = performance.now();
      if (started > this.deadline) throw this.outOfTime();
      const heapBefore = getHeapStatistics().used_heap_size;
      do {
        const step = job.next();
        if (step.done) return step.value;
      } while (!this.isDue);
      this.workedMs += performance.now() - started;
      this.checkHeap(heapBefore);
    }
  }

  private get isAbandoned(): boolean {
    return this.signal.aborted || this.response.req.socket.destroyed;
  }

  private end(): void {
    this.workload.tasks.delete(this);
    this.ending.abort('ended');
  }

  /** A job that mostly waited for others would pass on a quieter service. */
  private outOfTime(): Refusal {
    const { budgetSeconds, tasks } = this.workload;
    if (tasks.size > 1 && this.workedMs < budgetSeconds * 500) return overloaded();
    return new Refusal('LIMIT_EXCEEDED', `This takes more than ${budgetSeconds} s of work. Send it in parts.`);
  }

  private checkHeap(before: number): void {
    const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
    this.grownBytes = Math.max(0, this.grownBytes + used - before);
    if (used < limit * FULL_HEAP || this.grownBytes < BLAMED_BYTES / this.workload.tasks.size) return;
    if (this.workload.tasks.size > 1) throw overloaded();
    throw new Refusal('LIMIT_EXCEEDED', 'The answer needs more memory than the service has. Send it in parts.');
  }
}
