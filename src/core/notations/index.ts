import { cldrNotation } from './cldr/index.js';
import { defaultNotation } from './default.js';
import type { Notation } from './notation.js';
import { ucumNotation } from './ucum/index.js';

export const NOTATIONS = {
  default: defaultNotation,
  ucum: ucumNotation,
  cldr: cldrNotation,
} satisfies Record<string, Notation>;

export type NotationName = keyof typeof NOTATIONS;

export const NOTATION_NAMES = Object.keys(NOTATIONS) as NotationName[];
