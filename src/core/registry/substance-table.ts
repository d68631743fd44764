import type { SubstanceDeclaration } from '../catalog/substances/declaration.js';
import type { Substance } from '../units/substance.js';

export interface SubstanceTable {
  /** The substance of this name or alias. A configured one hides a built-in one. */
  named(typed: string): Substance | undefined;
  /** The substance with this formula. It throws if the formula is wrong. */
  withFormula(typed: string): Substance;
  /** The measures of the configured ones, singular and plural. */
  readonly measures?: ReadonlySet<string>;
  /** Every named substance, the configured first. */
  all(): readonly SubstanceDeclaration[];
}
