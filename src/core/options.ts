import type { EquivalenceName } from './equivalences/index.js';
import type { NotationName } from './notations/index.js';
import type { FormatOptions } from './numbers/format.js';
import type { DecimalMark } from './syntax/numerals.js';

export const MODES = ['absolute', 'relative'] as const;
export const STYLES = ['symbol', 'name', 'base'] as const;
export const PREFIX_STYLES = ['engineering', 'binary'] as const;

/** What changes the meaning of the input. */
export interface ReadingOptions {
  readonly mode?: (typeof MODES)[number];
  readonly ambient?: string;
  readonly strict?: boolean;
  readonly region?: string;
  readonly decimalMark?: DecimalMark;
  readonly notation?: NotationName;
  readonly using?: readonly EquivalenceName[];
  readonly via?: string;
  readonly define?: readonly string[];
  readonly date?: string;
  readonly source?: string;
}

/** What chooses the unit of the result. */
export interface TargetOptions {
  readonly to?: string;
  readonly toNotation?: NotationName;
  readonly system?: string;
  readonly prefix?: (typeof PREFIX_STYLES)[number];
  readonly usage?: string;
}

/** What changes how the result is written. */
export interface WritingOptions extends FormatOptions {
  readonly locale?: string;
  readonly style?: (typeof STYLES)[number];
  readonly minorUnits?: boolean;
  readonly explain?: boolean;
}

export interface Options extends ReadingOptions, TargetOptions, WritingOptions {}
