import type { Prefix } from '../catalog/prefixes.js';
import { JAPANESE_IDENTIFIERS, REGIONAL_IDENTIFIERS, SAYS_AMERICAN, SPOKEN_MEANINGS } from '../catalog/speakers.js';
import { builtInRegistry } from '../load/built-in.js';
import { entryFor } from '../load/senses.js';
import { unitRows } from '../notations/cldr/data.js';
import { COMPOUND_EQUIVALENTS, SIMPLE_EQUIVALENTS } from '../notations/cldr/equivalents.js';
import { type CldrTerm, termsOf, wordsOf } from '../notations/cldr/syntax.js';
import type { LexiconEntry } from '../registry/lexicon-entry.js';

/** What the name of a CLDR unit means in the catalogue. */

export interface Factor {
  /** A unit, or the 100 of "per 100 kilometres". */
  readonly base: LexiconEntry | number;
  readonly exponent: number;
}

export interface NameMeaning {
  /** One with the exponent 1, unless it names a compound such as km/h. */
  readonly factors: readonly Factor[];
  /** What else a speaker may mean. */
  readonly rivals: readonly LexiconEntry[];
  /** It is worth a warning even without a rival. */
  readonly isDoubtful: boolean;
}

export interface NameContext {
  readonly language: string;
  readonly word: string;
  /** The language's names for the tonne. */
  readonly tonnes: readonly string[];
}

/** CLDR's Btu is thermochemical, and everybody else's is that of the International Table. */
const WHOLE: Readonly<Record<string, string>> = {
  ...COMPOUND_EQUIVALENTS,
  'newton-meter': 'Nm',
  'british-thermal-unit': 'Btu',
};

export function catalogueEntry(spelling: string | undefined): LexiconEntry | undefined {
  const match = spelling === undefined ? undefined : builtInRegistry().lookUp(spelling);
  return match?.isLoose === false ? match.entries[0] : undefined;
}

export function prefixedEntry(root: LexiconEntry, prefix: Prefix): LexiconEntry | undefined {
  return builtInRegistry().layers.flatMap((layer) => layer.entryNamed(prefix.name + root.name) ?? [])[0];
}

export function soleEntry({ factors: [first, another] }: NameMeaning): LexiconEntry | undefined {
  return first?.exponent === 1 && !another && typeof first.base !== 'number' ? first.base : undefined;
}

export const meaningOfEntry = (base: LexiconEntry, rivals: LexiconEntry[] = [], isDoubtful = false): NameMeaning => ({
  factors: [{ base, exponent: 1 }],
  rivals,
  isDoubtful,
});

/** Undefined if the catalogue lacks the unit. */
export function meaningOfName(identifier: string, context: NameContext): NameMeaning | undefined {
  const { means, also } = spokenMeaning(identifier, context) ?? {};
  const rivals = also === undefined ? [] : [entryFor(also, builtInRegistry())];
  // In "miles per hour squared" the power belongs to the hour.
  const whole = catalogueEntry(means ?? (identifier.startsWith('mile-per') ? undefined : WHOLE[identifier]));
  if (whole) return meaningOfEntry(whole, rivals);
  const factors = termsOf(wordsOf(identifier)).map((term) => factorOf(term, context));
  if (!factors.every((factor) => factor !== undefined)) return undefined;
  // China and Korea have units of the same names and of other sizes.
  const isDoubtful = context.language !== 'ja' && unitRows().get(identifier)?._systems.includes('jpsystem') === true;
  return { factors, rivals, isDoubtful };
}

function spokenMeaning(identifier: string, context: NameContext): { means?: string; also?: string } | undefined {
  const { language, word, tonnes } = context;
  if (language === 'en') return undefined;
  if (identifier === 'ton') {
    // Many languages file their plain word for the tonne under the short ton.
    const isQualified = /\S\s\S/.test(word) || tonnes.some((tonne) => tonne.length > 1 && word.includes(tonne, 1));
    return isQualified || SAYS_AMERICAN.test(word) ? { means: 'ton_US' } : { means: 'tonne', also: 'ton_US' };
  }
  return SPOKEN_MEANINGS.find(
    (row) =>
      row.identifier === identifier && (row.word ?? word) === word && (row.languages?.includes(language) ?? true),
  );
}

function factorOf(term: CldrTerm, { language, word }: NameContext): Factor | undefined {
  const { exponent } = term;
  if (term.type === 'number') return { base: Number(term.value.n), exponent };
  if (term.type !== 'unit') return undefined;
  // British English has plain "gallon" for the imperial one.
  const plain = language === 'en' && !/imp|UK/i.test(word) ? term.root.replace('-imperial', '') : term.root;
  const root = catalogueEntry(
    (SAYS_AMERICAN.test(word) ? undefined : REGIONAL_IDENTIFIERS[plain]) ??
      (language === 'ja' ? JAPANESE_IDENTIFIERS[term.root] : undefined) ??
      SIMPLE_EQUIVALENTS[term.root],
  );
  const base = root && term.prefix ? prefixedEntry(root, term.prefix) : root;
  return base && { base, exponent };
}
