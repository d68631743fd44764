import { prefixesByName } from '../notations/cldr/data.js';
import { namedUnit } from '../notations/cldr/named-units.js';
import { type CldrTerm, termsOf, wordsOf } from '../notations/cldr/syntax.js';
import { identifierOf, identifierOfSize } from '../notations/cldr/write.js';
import type { NamedUnit } from '../units/named-unit.js';
import { Unit } from '../units/unit.js';
import type { Display, LocaleWords, UnitName, UnitNames, UnitWriter, Wording } from './locale-names.js';
import { LocalNumbers, moneyNumbers } from './locale-numbers.js';
import { BARE, formOf, multiplied, NUMBER, over, prefixed, raised, wordIn } from './locale-patterns.js';

interface NamedFactor {
  readonly name: UnitName;
  readonly exponent: number;
  /** Absent where the name is our own symbol. */
  readonly identifier?: string;
  readonly money?: LocalNumbers;
  /** The 100 of "per 100 kilometres". */
  readonly count?: string;
}

const OTHER_SCRIPT = /[^\P{L}\p{Script=Latin}μΩ]/u;

const nameFor = (word: string): UnitName => ({ other: `${NUMBER} ${word}` });

/** CLDR's "of mercury" and "times gravity" are no nouns, and a prefix that the catalogue refuses is not read back. */
const isFactorName = (term: CldrTerm) =>
  term.type !== 'unit' ||
  (!['ofhg', 'g-force', 'light-speed'].includes(term.root) && !(term.prefix && namedUnit(term).notation === 'cldr'));

/** The case of a symbol counts, and that of a word does not. */
const asRead = (pattern: string) => wordIn(pattern).replace(/^\p{L}{4,}$/u, (word) => word.toLowerCase());

const isListedIn = ({ units }: LocaleWords, { other }: UnitName) =>
  Object.values(units).some((listed) => asRead(formOf(listed, 'one')) === asRead(other));

const isComplete = <Item>(items: readonly (Item | undefined)[]): items is Item[] => !items.includes(undefined);

/** Names units from one locale's words. */
export const writerOf =
  (names: UnitNames): UnitWriter =>
  (unit, locale, display) =>
    new Namer(names, locale, display).wordingOf(unit);

class Namer {
  private readonly vocabulary: LocaleWords;

  constructor(
    private readonly names: UnitNames,
    private readonly locale: string,
    private readonly display: Display,
  ) {
    this.vocabulary = names[display];
  }

  wordingOf(unit: Unit): Wording | undefined {
    const name = this.listed(identifierOf(unit));
    if (name) return { name, per: NUMBER };
    const factors = unit.factors.flatMap(([named, exponent]) =>
      exponent.isInteger ? this.factorsOf(named, Number(exponent.n)) : undefined,
    );
    return isComplete(factors) && factors.some(({ identifier }) => identifier) ? this.quotient(factors) : undefined;
  }

  private listed(identifier = ''): UnitName | undefined {
    const { units } = this.vocabulary;
    const key = identifier.replaceAll('-person', '');
    return Object.hasOwn(units, key) ? units[key] : undefined;
  }

  private factorsOf(named: NamedUnit, exponent: number): (NamedFactor | undefined)[] {
    const identifier = identifierOfSize(Unit.of(named));
    const name = this.listed(identifier);
    const staysWhole = exponent === 1 || (exponent === -1 && !identifier?.includes('-per-'));
    if (name && staysWhole) return [{ name, exponent, identifier }];
    const terms = identifier === undefined ? [] : termsOf(wordsOf(identifier));
    const isNameable = terms.length === 1 || (terms.length > 1 && terms.every(isFactorName));
    const factors = isNameable ? terms.map((term) => this.factorOf(term, exponent)) : [undefined];
    const isSimple = terms.length === 1 && (name !== undefined || terms[0]?.type !== 'unit');
    if (this.display === 'long' || isSimple) return factors;
    // Among Latin letters, MWh and KiB read better than the MW⋅hr and Kibyte of CLDR's patterns.
    const { symbol } = named.scale.type === 'difference' ? named.scale.reading : named;
    const spelled = factors.map((factor) => wordIn(factor?.name.other ?? '')).join('⋅');
    const isBetter = isComplete(factors) && (OTHER_SCRIPT.test(spelled) || spelled.length <= symbol.length);
    return isBetter ? factors : [{ name: nameFor(symbol), exponent }];
  }

  private factorOf(term: CldrTerm, power: number): NamedFactor | undefined {
    const exponent = term.exponent * power;
    if (term.type === 'number') return { name: BARE, exponent, count: `${term.value.n}` };
    if (term.type === 'currency') {
      const money = moneyNumbers(this.locale, term.code, this.display);
      return money && { name: nameFor(money.singular), exponent, identifier: term.code, money };
    }
    if (term.type !== 'unit') return undefined;
    const { identifier } = term;
    const root = this.listed(term.root);
    const [prefixName = ''] = [...prefixesByName()].find(([, prefix]) => prefix === term.prefix) ?? [];
    const prefix = this.vocabulary.prefixes[prefixName];
    const listed = this.listed(identifier);
    const name = listed ?? (root && prefix ? prefixed(root, prefix) : undefined);
    const long = this.display === 'short' && name && !listed ? this.names.long : undefined;
    // In German a kiloyear would be kJ, and a gigaradian Grad.
    if (name && long && (term.root === 'year' || [this.vocabulary, long].some((words) => isListedIn(words, name))))
      return new Namer(this.names, this.locale, 'long').factorOf(term, power);
    return name && { name, exponent, identifier };
  }

  private quotient(factors: readonly NamedFactor[]): Wording | undefined {
    const above = factors.filter(({ exponent }) => exponent > 0);
    const per = this.divisor(factors.filter(({ exponent }) => exponent < 0));
    if (per === undefined || above.some(({ count }) => count)) return undefined;
    const price = above.find(({ money }) => money);
    if (!price) return { name: this.product(above), per };
    return above.length === 1 && price.exponent === 1 ? { numbers: price.money, name: BARE, per } : undefined;
  }

  private divisor(factors: readonly NamedFactor[]): string | undefined {
    if (factors.length === 0) return NUMBER;
    const units = factors.filter(({ count }) => !count);
    const name = this.product(units);
    const [number, another] = factors.filter(({ count }) => count);
    if (!number?.count) return over(name, units.length > 1, this.vocabulary);
    if (another || number.exponent !== -1 || units.length === 0) return undefined;
    const numbers = new LocalNumbers(this.locale);
    const counted = formOf(name, numbers.pluralOf(number.count)).replace(NUMBER, numbers.write(number.count));
    return over({ other: counted }, units.length > 1, this.vocabulary);
  }

  /** A name for the whole, such as that of the square metre or the kilowatt-hour, comes before any pattern. */
  private product(factors: readonly NamedFactor[]): UnitName {
    const [first = BARE, ...rest] = factors.map((factor) => {
      const power = Math.abs(factor.exponent);
      if (power === 1) return factors.length > 1 ? this.asSymbol(factor.name) : factor.name;
      return this.listed(poweredIdentifier(factor)) ?? raised(this.asSymbol(factor.name), power, this.vocabulary);
    });
    return (
      this.listed(factors.map(poweredIdentifier).join('-')) ??
      rest.reduce((left, right) => multiplied(left, right, this.vocabulary), first)
    );
  }

  /** The short second may be "sec", but its pattern "{0}/s" has the symbol that suits Pa⋅s and s². */
  private asSymbol(name: UnitName): UnitName {
    const symbol = this.display === 'short' && name.per?.startsWith(`${NUMBER}/`) && name.per.split('/')[1];
    return symbol && symbol.length < wordIn(name.other).length ? nameFor(symbol) : name;
  }
}

function poweredIdentifier({ identifier, exponent }: NamedFactor): string {
  const power = ['', 'square-', 'cubic-'][Math.abs(exponent) - 1];
  return identifier && power !== undefined ? power + identifier : '';
}
