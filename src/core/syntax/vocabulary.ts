import type { DecimalMark } from './numerals.js';

/** What the grammar needs to know about names, in order to find where they end and how they bind. */
export interface Vocabulary {
  readonly decimalMark: DecimalMark | undefined;
  /** What a spelling names, if anything. */
  classify(spelling: string): 'unit' | 'currency' | 'variable' | undefined;
  /** Whether `next` can carry on a name of several words that has reached `word`. */
  mayContinue(word: string, next: string): boolean;
  isFunction(name: string): boolean;
  /** Whether two spellings can be units of one dimension. */
  areAlike(first: string, second: string): boolean;
  /** Whether the minus at this position, as in `m-2`, starts an exponent. Asked only where it could also subtract. */
  isExponentAt(position: number): boolean;
}
