import type { Job } from '../../core/index.js';
import { Refusal } from './refusal.js';
import type { Task } from './task.js';

const CHUNK_LENGTH = 64 * 1024;
const LARGEST_MIB = 64;
const ITEMS_A_STEP = 64;

/** A long reply as it is written. It is kept outside the heap, and whole, so that a refusal can still replace it. */
export class ReplyBuffer {
  private readonly chunks: Buffer[] = [];
  private pending = '';
  private bytes = 0;

  constructor(private readonly task: Task) {}

  write(text: string): void {
    this.pending += text;
    if (this.pending.length >= CHUNK_LENGTH) this.flush();
  }

  /** Writes an object as JSON.stringify would, a few items of each list at a time. */
  *writeObject(object: object): Job<void> {
    let separator = '';
    this.write('{');
    for (const [name, value] of Object.entries(object)) {
      if (value === undefined) continue;
      this.write(`${separator}${JSON.stringify(name)}:`);
      separator = ',';
      if (Array.isArray(value)) yield* this.writeList(value);
      else this.write(JSON.stringify(value));
    }
    this.write('}');
  }

  *writeList(items: readonly unknown[]): Job<void> {
    this.write('[');
    for (let start = 0; start < items.length; start += ITEMS_A_STEP) {
      this.write((start > 0 ? ',' : '') + JSON.stringify(items.slice(start, start + ITEMS_A_STEP)).slice(1, -1));
      yield;
    }
    this.write(']');
  }

  /** A reply that fits one chunk stays text. */
  finish(): string | Buffer[] {
    if (this.chunks.length === 0) return this.pending;
    this.flush();
    return this.chunks;
  }

  private flush(): void {
    const chunk = Buffer.from(this.pending);
    this.pending = '';
    this.bytes += chunk.length;
    if (this.bytes > LARGEST_MIB * 1024 * 1024) {
      throw new Refusal('LIMIT_EXCEEDED', `The reply would be larger than ${LARGEST_MIB} MiB. Ask for less at a time.`);
    }
    this.task.reserve(chunk.length);
    this.chunks.push(chunk);
  }
}
