import { invertMeasure, type Measure } from '../units/measure.js';
import { invertValue, type Value } from '../values/value.js';
import type { Equivalence } from './equivalence.js';

/** The caller's own bridge, such as a density or a molar mass. */
export interface Via {
  readonly text: string;
  readonly measure: Measure;
  /** Its uncertainty, as a factor around 1. */
  readonly spread: Value | undefined;
}

export function through({ text, measure, spread }: Via): Equivalence {
  const shared = { source: 'the request', keepsKinds: true };
  return () => [
    { ...shared, by: measure, spread, says: `The quantity is multiplied by ${text}.` },
    {
      ...shared,
      by: invertMeasure(measure),
      spread: spread && invertValue(spread),
      says: `The quantity is divided by ${text}.`,
    },
  ];
}
