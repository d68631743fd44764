import type { GwpReport } from '../base/options.js';
import type { Warning } from '../base/warnings.js';
import { type Powers, single } from '../numbers/powers.js';
import type { ChemicalFormula } from './chemical-formula.js';
import { type Measure, UNITY } from './measure.js';
import { type NamedUnit, RATIO } from './named-unit.js';
import type { Unit } from './unit.js';

/** A fact about a substance that bridges dimensions, as `via` does. */
export interface Property {
  readonly measure: Measure;
  /** For `explain` and warnings: `the molar mass of glucose, 180.156 g/mol`. */
  readonly text: string;
  readonly source: string;
  readonly isTypical?: boolean;
  readonly caveat?: Warning;
}

export interface Substance {
  readonly name: string;
  readonly formula?: ChemicalFormula;
  readonly properties: readonly Property[];
  /** The labels that are its own measures, such as the stick of butter. */
  readonly measures: readonly string[];
  /** What its element is part of: nitrate, for `NO3-N`. */
  readonly species?: Substance;
  readonly valence?: number;
  readonly standsForIons?: boolean;
  readonly assumedOfCompounds?: string;
  readonly isSolute?: boolean;
  readonly isGas?: boolean;
  readonly gwp?: Readonly<Partial<Record<GwpReport, string>>>;
  readonly source: string;
}

/** A label travels with a unit as a kind whose name is in braces. */
export const labelKind = (key: string): string => `{${key}}`;
export const isLabelKind = (kind: string): boolean => kind.charCodeAt(0) === 123;
export const labelsIn = (kinds: Powers<string>): Powers<string> => kinds.filter(([kind]) => isLabelKind(kind));

/** A factor of 1 that says what is counted or weighed. Labels with one `key` are the same. */
export function labelUnit(key: string, symbol: string, substance?: Substance, name = symbol, plural = name): NamedUnit {
  const kind = labelKind(key);
  const ucum = /^[!-z|~]+$/.test(symbol) ? labelKind(symbol) : undefined;
  return {
    key: kind,
    symbol,
    name,
    plural,
    measure: { ...UNITY, kinds: single(kind) },
    scale: RATIO,
    label: { substance },
    ucum,
  };
}

export const substancesIn = ({ factors }: Unit): Substance[] =>
  factors.flatMap(([{ label }]) => label?.substance ?? []);
