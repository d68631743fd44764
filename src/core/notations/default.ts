import { unitsOf } from '../evaluation/read-unit.js';
import { parse } from '../syntax/parser.js';
import { writeSymbols } from '../units/write.js';
import type { Notation } from './notation.js';

export const defaultNotation: Notation = {
  read: (text, scope) => unitsOf(parse(text, 'unit', scope), scope),
  write: (unit, scope) =>
    unit.factors.some(([{ notation }]) => notation !== undefined)
      ? undefined
      : writeSymbols(unit, (named) => scope.hides(named)),
};
