import type { Caveat } from '../base/warnings.js';
import type { Measure } from '../units/measure.js';
import type { Provenance } from '../units/named-unit.js';
import type { Unit } from '../units/unit.js';
import type { Value } from '../values/value.js';

/** One step from a dimension to another: the quantity, or its inverse, times `by`. */
export interface Bridge {
  readonly by: Measure;
  readonly inverts?: boolean;
  /** For `explain`. */
  readonly says: string;
  readonly source: string;
  readonly uses?: readonly Provenance[];
  readonly caveat?: Caveat;
  /** An uncertain factor around 1. */
  readonly spread?: Value;
  /** The factor varies from one sample to the next, so few of the result's digits mean anything. */
  readonly isTypical?: boolean;
  /** It leads from one substance to another. */
  readonly changesSubstance?: boolean;
  /** The quantity is still of its kind on the other side. */
  readonly keepsKinds?: boolean;
}

export interface Crossing {
  readonly from: Unit;
  readonly to: Unit;
  /** A constant of the catalogue. */
  readonly constant: (name: string) => { readonly measure: Measure; readonly provenance: Provenance };
}

/** Offers the bridges that lead on from `at`, which is where a crossing has got to. */
export type Equivalence = (at: Measure, crossing: Crossing) => readonly Bridge[];
