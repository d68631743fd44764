import { Printed } from './printed.js';

/** What can be compared with its like, whatever the units of the two. */
export abstract class Ordered<Other> extends Printed {
  /** -1, 0 or 1, for `sort`; NaN if either is NaN. */
  abstract compare(other: Other): number;

  equals(other: Other): boolean {
    return this.compare(other) === 0;
  }

  lessThan(other: Other): boolean {
    return this.compare(other) < 0;
  }

  greaterThan(other: Other): boolean {
    return this.compare(other) > 0;
  }

  atMost(other: Other): boolean {
    return this.compare(other) <= 0;
  }

  atLeast(other: Other): boolean {
    return this.compare(other) >= 0;
  }
}

export const order = (a: number, b: number): number => (a === b ? 0 : Math.sign(a - b));
