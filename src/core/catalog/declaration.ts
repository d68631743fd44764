import type { Domain } from '../base/options.js';
import type { CurveDeclaration } from './curve.js';
import type { Kind } from './kinds.js';
import type { PrefixChoice } from './prefixes.js';

/** The unit is the measure of a base dimension; with `prefix`, that multiple of it is (the kilogram). */
export interface BaseDefinition {
  readonly base: string;
  readonly prefix?: 'kilo';
}

export interface UnitTraits {
  /** Needed only where the rules of `plural.ts` get it wrong. */
  readonly plural?: string;
  /** Further symbols and abbreviations. They match as typed, and take prefix symbols. */
  readonly symbols?: readonly string[];
  /** Further names, in the singular. They match in any case, number, hyphenation and US or UK spelling. */
  readonly names?: readonly string[];
  readonly prefixes?: readonly PrefixChoice[];
  /** Replaces the kinds that the unit would inherit from its definition; `[]` is none. */
  readonly kinds?: readonly Kind[];
  /** Makes the unit a reading that counts from this quantity, or from the request's `ambient`. */
  readonly origin?: string;
  /** Makes the unit logarithmic. Its definition is then the size of one step, in decibels. */
  readonly level?: { readonly reference: string; readonly of: 'power' | 'root-power' };
  /** Makes the unit a scale of its own. One that is a fit or a table is also `measured`. */
  readonly curve?: CurveDeclaration;
  /** For a Gaussian unit, the SI quantity that one of it corresponds to. */
  readonly corresponds?: string;
  /** The definition is a measurement or an estimate, so no result that depends on it is exact. */
  readonly measured?: boolean;
  /** Any use of the unit is a convention, and warns with this text. */
  readonly assumed?: string;
  /** The trade whose convention that is. Under this `domain` there is no warning. */
  readonly settledBy?: Domain;
  readonly systems?: readonly string[];
  /** The UCUM code, where UCUM has the same unit. */
  readonly ucum?: string;
}

export interface UnitDeclaration extends UnitTraits {
  readonly symbol: string;
  readonly name: string;
  /** An expression in other units and constants. */
  readonly definition: string | BaseDefinition;
  readonly isShorthand?: boolean;
  readonly source: string;
}

/** A spelling whose meaning depends on `region`. */
export interface RegionalDeclaration extends Pick<UnitTraits, 'plural' | 'symbols' | 'names' | 'prefixes'> {
  readonly symbol: string;
  readonly name: string;
  /** The symbol of each unit it can mean, with the regions that mean it. The first is assumed elsewhere. */
  readonly meanings: Readonly<Record<string, readonly string[]>>;
}

export interface ConstantDeclaration {
  /** NIST's name in snake_case. */
  readonly name: string;
  /** An expression: `9.1093837139(28)e-31 kg` when measured, a formula when exact. */
  readonly definition: string;
  /** The unit that the constant is shown in, where its definition does not end up in it. */
  readonly unit?: string;
  readonly aliases?: readonly string[];
  readonly source: string;
}

export interface CurrencyDeclaration {
  readonly code: string;
  readonly name: string;
  /** Needed only where the rules of `plural.ts` get it wrong. */
  readonly plural?: string;
  /** Decimal places by ISO 4217; null where it gives none, as for gold. */
  readonly minorUnits: number | null;
  /** Signs that mean this currency everywhere. */
  readonly symbols?: readonly string[];
  readonly names?: readonly string[];
}

type UnsourcedUnit = Omit<UnitDeclaration, 'source'>;

export function unit(
  symbol: string,
  name: string,
  definition: UnsourcedUnit['definition'],
  traits: UnitTraits = {},
): UnsourcedUnit {
  return { symbol, name, definition, ...traits };
}

/** A symbol for what the grammar can also say: `sqft` is a unit, while "square foot" is read as ft^2. */
export function shorthand(symbol: string, name: string, definition: string, traits: UnitTraits = {}): UnsourcedUnit {
  return { ...unit(symbol, name, definition, traits), isShorthand: true };
}

/** Gives rows their source, and the traits that they share. */
export function from(source: string, rows: readonly UnsourcedUnit[], shared: UnitTraits = {}): UnitDeclaration[] {
  return rows.map((row) => ({ ...shared, ...row, source }));
}

/** The spellings of a percentage on a basis such as `w/v`. */
export const percentBy = (basis: string): string[] =>
  [basis, basis.toUpperCase(), `(${basis})`].flatMap((each) => [`%${each}`, `% ${each}`]);
