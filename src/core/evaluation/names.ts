import { EtalonError, either, quote } from '../base/errors.js';
import { newList } from '../base/new-list.js';
import type { DecimalMark } from '../base/options.js';
import { samePowers } from '../numbers/powers.js';
import type { Lexicon } from '../registry/lexicon.js';
import { isVariable, type LexiconEntry, type Meaning } from '../registry/lexicon-entry.js';
import { suggestSpellings } from '../registry/suggestions.js';
import { nameKey, symbolKey } from '../syntax/characters.js';
import { textAt } from '../syntax/numerals.js';
import type { NodeOf } from '../syntax/tree.js';
import type { Expectation, LabelPlace, Vocabulary } from '../syntax/vocabulary.js';
import { QUALIFIER_WORD, WORD } from '../syntax/words.js';
import { describeDimension } from '../units/dimension.js';
import type { NamedUnit, Provenance } from '../units/named-unit.js';
import type { Unit } from '../units/unit.js';
import { regional, spellingsIn } from './assumptions.js';
import { MeaningChooser } from './choose-meaning.js';
import { Interpretation, type InterpretationSettings } from './interpretation.js';
import { Labels } from './labels.js';
import { codeWithoutNotation } from './trade-code.js';

/** These open a name whatever follows: delta degC, kilo metre, and the U of U.S. gallon. */
const LEADING_WORDS = /^(?:delta|Δ|U|nano|micro|milli|centi|deci|kilo|mega|giga|tera)$/i;

export interface NameSettings extends InterpretationSettings {
  readonly isFunction: (name: string) => boolean;
}

/** What the names of a request mean in one trial. */
export class Names extends Interpretation implements Vocabulary {
  readonly decimalMark: DecimalMark | undefined;
  readonly language = this.registry.parts.language;
  readonly isFunction: (name: string) => boolean;
  /** What each name was read as, in order. */
  readonly meanings: Meaning[] = newList();
  /** The names from `define`. */
  definitions: Lexicon | undefined = undefined;
  /** The unit of the value being read, where that is given apart from it. */
  givenUnit: Unit | undefined = undefined;
  readonly labels = new Labels(this);
  private readonly meaningChooser = new MeaningChooser(this);

  constructor(settings: NameSettings) {
    super(settings);
    this.decimalMark = settings.options.decimalMark;
    this.isFunction = settings.isFunction;
  }

  /** What the names read so far rest on, from the `skipped`th on. */
  provenances(skipped = 0): Provenance[] {
    return this.meanings.slice(skipped).flatMap(({ provenance }) => provenance ?? []);
  }

  classify(typed: string) {
    if (isLabel(typed)) return 'unit';
    if (this.defined(typed)) return 'variable';
    const { match, senses } = this.registry.spelling(typed);
    return (match?.entries[0] ?? senses.find(({ use }) => use !== 'domain' || this.options.domain)?.entry)?.type;
  }

  isCurrency(typed = ''): boolean {
    return this.classify(typed) === 'currency';
  }

  isExact(typed: string): boolean {
    return isLabel(typed) || this.defined(typed) !== undefined || this.registry.lookUp(typed)?.isLoose === false;
  }

  mayContinue(word: string, next: string): boolean {
    const key = next.length < 3 ? next.toLowerCase() : nameKey(next);
    const inLayer = ({ laterWords }: Lexicon) => laterWords.has(key);
    return (
      this.registry.layers.some(inLayer) ||
      LEADING_WORDS.test(word) ||
      QUALIFIER_WORD.test(word) ||
      QUALIFIER_WORD.test(next) ||
      (!!this.definitions && inLayer(this.definitions))
    );
  }

  areAlike(first: string, second: string): boolean {
    return shareADimension(this.unitsSpelled(first), this.unitsSpelled(second));
  }

  hasFactorLike(typed: string, word: string): boolean {
    const factors = this.unitsSpelled(typed)[0]?.expansion?.factors.map(([named]) => named) ?? [];
    return this.isExact(word) && shareADimension(factors, this.unitsSpelled(word));
  }

  isSignOf(sign: string, code: string): boolean {
    const entry = this.defined(code) ? undefined : this.registry.lookUp(code)?.entries[0];
    return entry?.type === 'currency' && !entry.traits.variants && this.canMean(sign, entry.unit);
  }

  mayBeLabel(word: string, followsUnit: boolean): boolean {
    return this.labels.mayStartWith(word, followsUnit);
  }

  labelAt(place: LabelPlace) {
    const { text, start, word } = place;
    const name = word === 'of' ? (textAt(WORD, text, start + 'of '.length) ?? word) : word;
    return this.defined(word) || this.defined(name) || this.isFunction(word) ? undefined : this.labels.at(place);
  }

  expectation(): Expectation {
    const { givenUnit, options, text } = this;
    const target = options.to ?? / (?:to|in) (\S+)$/.exec(text.trimEnd())?.[1] ?? '';
    const { dimension } = givenUnit ?? this.unitsSpelled(target.trim())[0]?.measure ?? {};
    return {
      dimension: dimension && describeDimension(dimension),
      isGiven: !!givenUnit,
      domain: options.domain,
      hasAughts: givenUnit?.scale.type === 'curve' && givenUnit.scale.hasAughts,
    };
  }

  /** Whether a unit's symbol would be read as something else: a defined name, a domain's word, a first meaning as pH is, or capitals that are folded. */
  hides({ symbol, name }: Pick<NamedUnit, 'symbol' | 'name'>): boolean {
    const { domain } = this.options;
    const { match, senses, isCapitals, isOrdinaryWord } = this.registry.spelling(symbol);
    if (isCapitals && isOrdinaryWord) return true;
    if (senses.some(({ entry }) => entry.type === 'currency' && entry.name === name)) return false;
    const inDomain =
      domain && senses.find((sense) => sense.domains?.includes(domain) && !sense.before && !sense.after)?.entry;
    const meant = this.defined(symbol) ?? inDomain ?? match?.entries[0];
    return meant !== undefined && (meant.type === 'variable' ? meant.symbol : meant.unit.name) !== name;
  }

  /** Whether the spelling is one of this unit's, anywhere or in any trade. */
  canMean(typed: string, { name }: NamedUnit): boolean {
    const { match, senses } = this.registry.spelling(typed);
    return [...(match?.entries ?? []), ...senses.map(({ entry }) => entry)]
      .flatMap((entry) => [entry, ...(entry.traits.variants ?? []).map((variant) => variant.entry)])
      .some((entry) => entry.name === name);
  }

  resolve(node: NodeOf<'name'>, inCompound: boolean): Meaning {
    if (isLabel(node.text)) {
      const label = this.labels.unitFor(node.text.slice(1, -1));
      node.readAs = label.name;
      return label;
    }
    const entry = this.inRegion(this.defined(node.text) ?? this.choose(node, inCompound), node);
    const { assumed, settledBy } = entry.traits;
    if (assumed && !(settledBy && settledBy === this.options.domain)) this.assume(assumed, node, spellingsIn(assumed));
    const { meaning } = entry;
    const isRelative = this.options.mode === 'relative' && !isVariable(meaning);
    const meant = isRelative && meaning.scale.type === 'offset' ? meaning.scale.difference : meaning;
    this.meanings.push(meant);
    node.readAs = isVariable(meant) ? meant.provenance.symbol : meant.name;
    return meant;
  }

  /** Lets the choice of meanings see the unit that they add up to. */
  weigh(unit: Unit): Unit {
    this.meaningChooser.weigh(unit);
    return unit;
  }

  private defined(typed: string): LexiconEntry | undefined {
    return this.definitions?.exact(symbolKey(typed))?.[0];
  }

  private unitsSpelled(typed: string): NamedUnit[] {
    const entries = this.defined(typed) ? [] : (this.registry.lookUp(typed)?.entries ?? []);
    return entries.flatMap((entry) => (entry.type === 'unit' ? entry.unit : []));
  }

  private choose(node: NodeOf<'name'>, inCompound: boolean): LexiconEntry {
    // Neither the catalogue's own text is in doubt, nor a name that the grammar supplied, which takes no room.
    const isOurs = node.start === node.end || (this.isTrusted && this.registry === this.registry.catalogue);
    const spelling = (isOurs ? this.registry.catalogue : this.registry).spelling(node.text);
    const isCertain = isOurs || (this.options.isTargetCertain && this.field === 'to');
    const certain = isCertain ? spelling.match?.entries[0] : this.chooser.anyCase ? undefined : spelling.only;
    const entry = certain ?? this.meaningChooser.choose(spelling, node, inCompound);
    if (!entry) throw codeWithoutNotation(node, this) ?? this.unknown(node);
    return entry;
  }

  private inRegion(entry: LexiconEntry, node: NodeOf<'name'>): LexiconEntry {
    const { variants } = entry.traits;
    if (!variants) return entry;
    const region = regionCode(this.options.region);
    const local = variants.findIndex(({ regions }) => regions.includes(region));
    if (local < 0) {
      const { message, suggestions } = regional(
        node.text,
        variants.slice(0, 4).map((variant) => variant.entry),
      );
      this.assume(message, node, suggestions);
    }
    return local > 0 ? (variants[local]?.entry ?? entry) : entry;
  }

  private unknown(node: NodeOf<'name'>): EtalonError {
    const layers = this.definitions ? [this.definitions, ...this.registry.layers] : this.registry.layers;
    const suggestions = this.chooser.picks.size > 0 || this.chooser.anyCase ? [] : suggestSpellings(layers, node.text);
    const wayOut = this.isFunction(node.text)
      ? `Put its argument in brackets: ${node.text}(…).`
      : suggestions.length > 0
        ? `Did you mean ${either(suggestions)}?`
        : 'Search the list of units for it, or add it with `define`.';
    const sort = this.text.endsWith(' of ', node.start) ? 'substance or unit' : 'unit';
    return new EtalonError('UNKNOWN_UNIT', `${quote(node.text)} is not a known ${sort}. ${wayOut}`, {
      span: node,
      suggestions,
    });
  }
}

const isLabel = (typed: string) => typed.charCodeAt(0) === 123;

const shareADimension = (left: readonly NamedUnit[], right: readonly NamedUnit[]) =>
  left.some((a) => right.some((b) => samePowers(a.measure.dimension, b.measure.dimension)));

function regionCode(region = ''): string {
  const code = region.toUpperCase();
  return code === 'UK' ? 'GB' : code;
}
