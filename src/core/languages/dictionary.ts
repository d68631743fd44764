import type { Prefix } from '../catalog/prefixes.js';
import { OBSCURE } from '../catalog/ranks.js';
import { SPOKEN_MEANINGS, SPOKEN_NAMES } from '../catalog/speakers.js';
import { prefixesByName } from '../notations/cldr/data.js';
import type { NamePattern, UnitPatterns } from '../output/locale-names.js';
import { OPERATOR_WORDS } from '../syntax/operators.js';
import { currencyNames } from './currency-names.js';
import { abbreviationKey, withoutAccents, wordKey } from './keys.js';
import {
  catalogueEntry,
  meaningOfEntry,
  meaningOfName,
  type NameMeaning,
  prefixedEntry,
  soleEntry,
} from './meanings.js';

export interface Definition extends NameMeaning {
  /** A `word` matches in any letter case. An `inherited` abbreviation is what CLDR fills in where a language has none. */
  readonly type: 'word' | 'abbreviation' | 'inherited';
  /** It ends in a dot, which tells the French century, `s.`, from the second. */
  readonly hasDot?: boolean;
}

interface Section {
  readonly keyOf: (typed: string) => string;
  readonly names: Map<string, Definition[]>;
  readonly prefixes: [key: string, prefix: Prefix][];
}

const HAS_CASE = /\p{Ll}|\p{Lu}/u;

export const nameIn = (pattern: string): string => pattern.replace('{0}', ' ').trim();

/** The case of `mW` matters, even where CLDR gives it as a long name. */
const looksLikeSymbol = (name: string) => name.length < 6 && /.\p{Lu}|^\p{Lu}$/u.test(name);
/** The case of `Std.` does not. */
const isClippedWord = (name: string) => /^\p{L}\p{Ll}{2,}\.$/u.test(name);

/** The names that one language has for units. */
export class Dictionary {
  private readonly words: Section = { keyOf: wordKey, names: new Map(), prefixes: [] };
  private readonly abbreviations: Section = { keyOf: abbreviationKey, names: new Map(), prefixes: [] };

  constructor(locale: string, { names, prefixes }: UnitPatterns) {
    const [language = ''] = locale.split('-');
    const tonnes = names.flatMap(({ identifier, pattern }) => (identifier === 'tonne' ? nameIn(pattern) : []));
    for (const name of names) this.addName(name, language, tonnes);
    for (const [languages, name, means] of SPOKEN_NAMES) {
      const entry = languages.split(' ').includes(language) && catalogueEntry(means);
      if (!entry) continue;
      const rivals = this.listed(name).flatMap((definition) => soleEntry(definition) ?? []);
      this.abbreviations.names.set(abbreviationKey(name), [{ ...meaningOfEntry(entry, rivals), type: 'abbreviation' }]);
    }
    for (const [name, code] of currencyNames(locale)) {
      const entry = catalogueEntry(code);
      if (entry?.type === 'currency') add(this.words, name, { ...meaningOfEntry(entry), type: 'word' });
    }
    for (const { name, display, pattern } of prefixes) {
      const [section, prefix] = [display === 'long' ? this.words : this.abbreviations, prefixesByName().get(name)];
      const key = section.keyOf(nameIn(pattern));
      // The m of "m s" is no prefix, but that of "मि. ग्रा." is.
      const spaced = display === 'long' || /[ .॰-]\{0\}/.test(pattern) ? [`${key} `] : [];
      const keys = new Set([key, ...spaced].flatMap((each) => [each, withoutAccents(each)]));
      if (prefix && key) for (const each of keys) section.prefixes.push([each, prefix]);
    }
    this.addUnaccented();
  }

  /** Every unit that the text names. A listed name comes before one made with a prefix. */
  lookUp(typed: string): readonly Definition[] {
    const listed = this.listed(typed);
    const made = [this.abbreviations, this.words].flatMap((section) => this.withPrefixes(section, typed));
    // Where a translator slipped, a made name is also the listed one of another unit.
    return listed.length > 0 ? [...listed, ...made.filter(({ type }) => type === 'word')] : made;
  }

  private listed(typed: string): Definition[] {
    return [this.abbreviations, this.words].flatMap(({ keyOf, names }) => names.get(keyOf(typed)) ?? []);
  }

  private withPrefixes(section: Section, typed: string): Definition[] {
    const key = section.keyOf(typed);
    return section.prefixes.flatMap(([start, prefix]) => {
      const rest = key.startsWith(start) ? abbreviationKey(typed).slice(start.length) : '';
      // The m of "mètre" is no prefix. Some scripts have but one form of a prefix, for words and abbreviations alike.
      const takesAny = section === this.words || !HAS_CASE.test(start);
      const roots = !rest ? [] : takesAny ? this.listed(rest) : (section.names.get(rest) ?? []);
      return roots.flatMap((definition): Definition[] => {
        const root = soleEntry(definition);
        const entry = root && prefixedEntry(root, prefix);
        // A few letters that spell an obscure unit are likelier a slip, as Мм is for мм.
        const isDoubtful = key.length < 4 && section !== this.words && entry?.rank === OBSCURE;
        const type = section === this.words && definition.type === 'word' ? 'word' : 'abbreviation';
        return entry ? [{ ...meaningOfEntry(entry, [], isDoubtful), type }] : [];
      });
    });
  }

  private addName(
    { identifier, pattern, display, isInherited }: NamePattern,
    language: string,
    tonnes: string[],
  ): void {
    const word = nameIn(pattern);
    const isEnglish =
      isInherited && !SPOKEN_MEANINGS.some((row) => row.word === word && row.languages?.includes(language));
    const meaning = meaningOfName(identifier, { language: isEnglish ? 'en' : language, word, tonnes });
    if (!meaning || OPERATOR_WORDS.has(word.toLowerCase()) || /^(?:\d|$)/.test(word)) return;
    const isWord = display === 'long' && !looksLikeSymbol(word);
    const type = isInherited ? 'inherited' : isWord ? 'word' : 'abbreviation';
    const definition = { ...meaning, type, hasDot: word.endsWith('.') } as const;
    add(isWord ? this.words : this.abbreviations, word, definition);
    if (type === 'abbreviation' && isClippedWord(word)) add(this.words, word, definition);
  }

  /** People leave accents out, but that must not make a word mean something else. */
  private addUnaccented(): void {
    const { names } = this.words;
    const unaccented = new Map<string, Definition[]>();
    for (const [key, definitions] of names) {
      const plain = withoutAccents(key);
      if (!names.has(plain) && plain.length > 3)
        unaccented.set(plain, [...(unaccented.get(plain) ?? []), ...definitions]);
    }
    for (const [key, definitions] of unaccented) names.set(key, definitions);
  }
}

function add({ keyOf, names }: Section, name: string, definition: Definition): void {
  const key = keyOf(name);
  names.set(key, [...(names.get(key) ?? []), definition]);
}
