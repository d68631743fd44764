import type { Day } from './days.js';

/** One pair's history, oldest first. Its rates are one string, so that decades of them take a few megabytes. */
export interface History {
  readonly days: Int32Array;
  /** Where each day's rate ends in `rates`. */
  readonly ends: Int32Array;
  readonly rates: string;
}

const RATES_A_CHUNK = 64;

/** A history being collected. It holds few objects at any time, so that a long one does not grow the heap. */
export class HistoryDraft {
  private days: Int32Array = new Int32Array(1);
  private ends: Int32Array = new Int32Array(1);
  private count = 0;
  private inOrder = true;
  private readonly chunks: string[] = [];
  private readonly loose: string[] = [];

  add(day: Day, rate: string): void {
    const { count } = this;
    if (count === this.days.length) [this.days, this.ends] = [doubled(this.days), doubled(this.ends)];
    if (day <= (this.days[count - 1] ?? -Infinity)) this.inOrder = false;
    this.days[count] = day;
    this.ends[count] = (this.ends[count - 1] ?? 0) + rate.length;
    this.count++;
    if (this.loose.push(rate) === RATES_A_CHUNK) this.chunks.push(this.loose.splice(0).join(''));
  }

  finish(): History {
    const days = this.days.subarray(0, this.count);
    const history = { days, ends: this.ends, rates: [...this.chunks, ...this.loose].join('') };
    if (this.inOrder) return history;
    const latest = new Map(Array.from(days, (day, index) => [day, index]));
    const sorted = new HistoryDraft();
    for (const [day, index] of [...latest].sort(([a], [b]) => a - b)) sorted.add(day, rateAt(history, index));
    return sorted.finish();
  }
}

export function rateAt({ ends, rates }: History, index: number): string {
  return rates.slice(ends[index - 1] ?? 0, ends[index]);
}

function doubled(values: Int32Array): Int32Array {
  const larger = new Int32Array(values.length * 2);
  larger.set(values);
  return larger;
}
