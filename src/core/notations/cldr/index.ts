import type { Notation } from '../notation.js';
import { readIdentifier } from './read.js';
import { identifierOf, identifierOfSize } from './write.js';

/** The unit identifiers of Unicode CLDR and `Intl`. */
export const cldrNotation: Notation = {
  read: readIdentifier,
  write: (unit, { options }) => (options.mode === 'relative' ? identifierOfSize(unit) : identifierOf(unit)),
};
