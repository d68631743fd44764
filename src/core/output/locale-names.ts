import { readUnitNames } from '#unit-names';
import { BoundedCache } from '../base/bounded-cache.js';
import type { Language, Registry } from '../registry/registry.js';
import type { Unit } from '../units/unit.js';
import type { LocalNumbers } from './locale-numbers.js';

const LOCALES_A_GENERATION = 16;

export type Plural = Intl.LDMLPluralRule;
export type Display = 'long' | 'short';

/** Patterns in which {0} is the number, or the word that a prefix or a power goes with. */
export type Forms = Readonly<Partial<Record<Plural, string>> & { other: string }>;

export interface UnitName extends Forms {
  readonly gender?: string;
  /** "{0} per hour", where the language has a pattern for this very unit. */
  readonly per?: string;
  /** The singular, where it has another case after "per". */
  readonly divisor?: string;
}

/** One locale's long or short words. */
export interface LocaleWords {
  /** By CLDR identifier. */
  readonly units: Readonly<Record<string, UnitName>>;
  /** By CLDR's name for the prefix. */
  readonly prefixes: Readonly<Record<string, string>>;
  /** By exponent, as in "2", or by exponent and gender, as in "2 feminine". */
  readonly powers: Readonly<Record<string, Forms>>;
  readonly times: string;
  readonly per: string;
  /** As in French "newtons-mètres". Otherwise only the last factor takes the plural. */
  readonly countsEveryFactor: boolean;
}

export type UnitNames = Readonly<Record<Display, LocaleWords>>;

export interface NamePattern {
  readonly identifier: string;
  readonly pattern: string;
  readonly display: Display;
  /** It is the symbol that CLDR fills in where a language has none of its own. */
  readonly isInherited: boolean;
}

/** Every pattern of a locale, in all plural forms and cases. */
export interface UnitPatterns {
  readonly names: readonly NamePattern[];
  readonly prefixes: readonly { readonly name: string; readonly display: Display; readonly pattern: string }[];
  readonly powers: readonly { readonly power: number; readonly pattern: string }[];
  /** In these {1} is the divisor. */
  readonly per: readonly string[];
  readonly perUnit: readonly Pick<NamePattern, 'identifier' | 'pattern'>[];
}

/** How an amount of a unit is written: its number, in the pattern of its name, in that of what it is per. */
export interface Wording {
  /** Absent for bare numbers. */
  readonly numbers?: LocalNumbers;
  readonly name: UnitName;
  readonly per: string;
}

export type UnitWriter = (unit: Unit, locale: string, display: Display) => Wording | undefined;

/** A CLDR locale, whose file is read by each call. The code that uses its names comes with it, and so stays out of a bundle. */
export interface LocaleFile {
  readonly locale: string;
  toWrite(): UnitWriter;
  /** Gives what makes its language for a registry. */
  toRead(): (registry: Registry) => Language;
}

/** Gives the first of these CLDR locales that there is. */
export type UnitNameReader = (candidates: readonly string[]) => LocaleFile | undefined;

const loaded = new BoundedCache<{ readonly write: UnitWriter | undefined }>(LOCALES_A_GENERATION);

/** Undefined where CLDR cannot name the unit in this locale, and in a bundle, which has no names. */
export function wordingOf(unit: Unit, locale: string, display: Display): Wording | undefined {
  if (unit.isOne || unit.scale.type === 'difference') return undefined;
  let entry = loaded.get(locale);
  if (!entry) {
    entry = { write: readUnitNames(candidatesFor(new Intl.Locale(locale)))?.toWrite() };
    loaded.set(locale, entry);
  }
  return entry.write?.(unit, locale, display);
}

/** CLDR files zh-TW under its script, as zh-Hant. */
export function candidatesFor(tag: Intl.Locale): string[] {
  const { baseName, language, region } = tag;
  const { script } = tag.maximize();
  const subtags = [[baseName], [language, script, region], [language, region], [language, script], [language]];
  return subtags.filter((each) => each.every(Boolean)).map((each) => each.join('-'));
}
