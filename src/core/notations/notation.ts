import type { Scope } from '../evaluation/scope.js';
import type { Unit } from '../units/unit.js';

/** A way to write units. */
export interface Notation {
  /** The unit that `text` names, or the parts of a mixed unit from the largest down. */
  read(text: string, scope: Scope): readonly Unit[];
  /** Text that `read` takes back to the same unit, if the notation has any. */
  write(unit: Unit, scope: Scope): string | undefined;
}
