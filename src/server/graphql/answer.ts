import type { ErrorEntry } from './errors.js';

/** An executed request. */
export interface Answer {
  readonly body: string | Buffer[];
  /** The failed fields, which the body lists too. */
  readonly errors: readonly ErrorEntry[];
  /** Rates went into it. */
  readonly isDated: boolean;
}
