import { defaultNotation } from './default.js';
import type { Notation } from './notation.js';

export const NOTATIONS = {
  default: defaultNotation,
} satisfies Record<string, Notation>;

export type NotationName = keyof typeof NOTATIONS;

export const NOTATION_NAMES = Object.keys(NOTATIONS) as NotationName[];
