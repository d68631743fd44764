import { unitsOf } from '../evaluation/read-unit.js';
import { parse } from '../syntax/parser.js';
import { writeSymbols } from '../units/write.js';
import type { Notation } from './notation.js';
import { inCatalogue } from './ucum/catalogue-twin.js';

export const defaultNotation: Notation = {
  read: (text, scope) => unitsOf(parse(text, 'unit', scope), scope),
  write(unit, scope) {
    const own = inCatalogue(unit, scope.registry);
    return own && writeSymbols(own, (named) => scope.hides(named));
  },
};
