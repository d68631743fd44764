import type { Day } from '../../core/money/days.js';

/**
 * Rates by day and column. A day's row is joined into one string once the file moves on to another day: the ECB's
 * history is then 7,000 strings in place of 220,000, which keeps the heap from growing while it is read.
 */
export class RateGrid {
  private readonly rows = new Map<Day, string | string[]>();
  private newest: { readonly day: Day; readonly cells: string[] } | undefined;

  get isEmpty(): boolean {
    return this.rows.size === 0;
  }

  /** Sets a cell, and returns what it held. */
  swap(day: Day, column: number, rate: string): string | undefined {
    const cells = this.open(day);
    const earlier = cells[column];
    cells[column] = rate;
    return earlier || undefined;
  }

  /** Oldest first. A cell without a rate is empty or missing. */
  *days(): Generator<[Day, readonly string[]]> {
    for (const day of Int32Array.from(this.rows.keys()).sort()) yield [day, cellsOf(this.rows.get(day))];
  }

  private open(day: Day): string[] {
    if (day === this.newest?.day) return this.newest.cells;
    const row = this.rows.get(day);
    const cells = cellsOf(row);
    // A day that the file comes back to stays open, or a file sorted by currency would be joined over and over.
    if (row === undefined) {
      if (this.newest) this.rows.set(this.newest.day, this.newest.cells.join());
      this.newest = { day, cells };
    }
    this.rows.set(day, cells);
    return cells;
  }
}

const cellsOf = (row: string | string[] = []) => (typeof row === 'string' ? row.split(',') : row);
