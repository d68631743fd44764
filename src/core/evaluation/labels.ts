import { attempt, EtalonError, quote } from '../base/errors.js';
import { newList } from '../base/new-list.js';
import { pluralOf } from '../catalog/plural.js';
import { OBSCURE } from '../catalog/ranks.js';
import { matchAt, textAt } from '../syntax/numerals.js';
import { POWER_WORDS } from '../syntax/operators.js';
import type { LabelPlace } from '../syntax/vocabulary.js';
import { looksLikeFormula } from '../units/chemical-formula.js';
import { describeDimension } from '../units/dimension.js';
import type { NamedUnit } from '../units/named-unit.js';
import { labelsIn, labelUnit, type Substance, substancesIn } from '../units/substance.js';
import type { Unit } from '../units/unit.js';
import { findSubstance } from './find-substance.js';
import type { Interpretation } from './interpretation.js';
import { isPercentage } from './products.js';

const MOST_WORDS = 6;
const NAME_WORD = /[ -]?[\p{L}\d][\p{L}\p{M}\d₀-₉_']*(?:\.\d+)?/uy;
const ATOMS = String.raw`[A-Z][a-z]?[\d₀-₉]*`;
const FORMULA = new RegExp(
  String.raw`(?:${ATOMS}|\((?:${ATOMS})+\)[\d₀-₉]*){1,20}(?:[·.](?:\d\.5|1/2|½|\d*)H[2₂]O|-[CNPS])?(?:\^?\d?[+-](?=[ /)]|$)|[²³]?[⁺⁻])?(?![\p{L}\d^²³⁻]|-\d)`,
  'uy',
);
const ENDS_A_UNIT = / *$| to /y;
/** The H2 of H2O is no henry squared. */
const OPENS_A_COMPOUND = /[A-Z][a-z]?\d+[A-Z(]/y;
/** The elements that are weighed and whose symbols are units too. After a mass, nobody means the first four as those. */
const WEIGHED = /^(?:([CNP]|Mg)|[BFHIKSUVWY]|As|B[ai]|Ga|Ne|P[bt]|R[bh]|T[blm]|Yb|[FHN]2|[HK]F|ClO\d?)$/;
/** The K of mg/kg K is potassium, and that of J/kg K never. */
const CONCENTRATION = /(?:(?:g|mol) ?\/ ?[dm]?l|\b[mnu](?:g|mol) ?\/ ?(?:k?g|N?m3)|pp[mbt]|%) $/i;

/** Finds the labels in one trial's text: substances after a unit, and their own measures before them. */
export class Labels {
  /** The substances that the request has named so far. */
  readonly substances: Substance[] = newList();

  /** A formula has multiplied one of them by a pure number, which may be a conversion factor. */
  isScaled = false;

  constructor(private readonly trial: Interpretation) {}

  /** `typed` is what stood in braces, or what `at` found. */
  unitFor(typed: string): NamedUnit {
    const { registry, isTrusted } = this.trial;
    const listed = registry.lookUp(typed)?.entries[0];
    if (listed?.type === 'unit' && listed.unit.label) return listed.unit;
    const measure = this.measureNamed(typed, this.substances);
    // A stored property's label is a measure, even if some substance has its name.
    const found =
      measure || (isTrusted && !looksLikeFormula(typed)) ? undefined : attempt(() => findSubstance(typed, this.trial));
    if (!found || found instanceof EtalonError) return labelUnit(measure ?? typed, measure ?? typed);
    this.substances.push(found);
    return labelUnit(found.name, typed, found);
  }

  noteProduct(left: Unit, right: Unit): void {
    const scales = (factor: Unit, other: Unit) =>
      (factor.isOne || isPercentage(factor)) && substancesIn(other).length > 0;
    this.isScaled ||= this.substances.length > 0 && (scales(left, right) || scales(right, left));
  }

  /** Spares most words the search: until a substance has been named, a known unit starts a label only after another. */
  mayStartWith(word: string, followsUnit: boolean): boolean {
    if ((followsUnit && (word < 'a' || word === 'of' || word === 'as')) || this.substances.length > 0) return true;
    const { match } = this.trial.registry.spelling(word);
    return match?.isLoose !== false || match.entries[0]?.rank === OBSCURE;
  }

  at(place: LabelPlace): { label: string; end: number } | undefined {
    const { text, start, word, unit } = place;
    const { registry, isTrusted } = this.trial;
    const { match } = registry.spelling(word);
    const first = match?.isLoose === false ? match.entries[0] : undefined;
    const isJoined = unit !== undefined && (word === 'of' || word === 'as');
    const mayBeFormula = unit && word < 'a' && (WEIGHED.test(word) || matchAt(OPENS_A_COMPOUND, text, start));
    const isSurelyUnit = first && first.rank !== OBSCURE && !isJoined && !mayBeFormula;
    // SF6 and R-134a only start like a unit.
    const isCode = unit !== undefined && word < 'a' && textAt(/-?\d/y, text, start + word.length) !== undefined;
    if (
      (isSurelyUnit && !isCode && this.substances.length === 0) ||
      POWER_WORDS.has(word) ||
      (isTrusted && (match || !unit))
    )
      return undefined;
    const ends = wordEnds(text, isJoined ? start + word.length + 1 : start);
    const from = isJoined ? start + word.length + 1 : start;
    const wordEnd = start + word.length;
    const isOwnWord = (end: number) => end > wordEnd || (end === wordEnd && (!first || first.rank === OBSCURE));
    // With no unit before it, FT3 is a cubic foot and not a hormone.
    const mayStandAlone = (end: number) => !!unit || !match || /[ -]\p{L}/u.test(text.slice(start, end));
    const measure = isJoined ? undefined : this.measureAt(text, start, ends);
    const named = measure
      ? undefined
      : this.substanceAt(text, from, ends.filter(isOwnWord).filter(mayStandAlone), !!match);
    if (named && !unit && matchAt(ENDS_A_UNIT, text, named.end) && !comesInPieces(named.substance)) {
      if (match) return undefined;
      const detail = `${quote(named.label)} is a substance, not a unit. Put a unit before it, as in kg of ${named.label}.`;
      throw new EtalonError('UNKNOWN_UNIT', detail, { span: { start, end: named.end } });
    }
    if (named) this.substances.push(named.substance);
    return (
      measure ??
      named ??
      (unit && !(isSurelyUnit && word.length > 2) ? this.formulaAt({ ...place, start: from }, isJoined) : undefined)
    );
  }

  private measureNamed(typed: string, substances: readonly Substance[]): string | undefined {
    const word = typed.toLowerCase();
    return substances
      .flatMap(({ measures }) => measures)
      .find((measure) => measure === word || pluralOf(measure) === word);
  }

  /** The `stick` of "1 stick of butter", or of a request whose substance is butter. */
  private measureAt(text: string, start: number, ends: readonly number[]) {
    for (const end of ends) {
      const next = end + (textAt(/ (?:of )?/y, text, end)?.length ?? 0);
      const following = next > end ? this.substanceAt(text, next, wordEnds(text, next), false)?.substance : undefined;
      const label = this.measureNamed(text.slice(start, end), following ? [following] : this.substances);
      if (label && following) this.substances.push(following);
      if (label) return { label, end };
    }
    return undefined;
  }

  /** A short word that is some unit, be it only by a guess at its case, is left to `formulaAt`. */
  private substanceAt(text: string, start: number, ends: readonly number[], isKnown: boolean) {
    for (const end of ends) {
      const label = text.slice(start, end);
      const goesOn =
        textAt(/\^?\d?[+-](?=[ /)]|$)|[²³]?[⁺⁻]|-[CNPS]\b/y, text, end) !== undefined && looksLikeFormula(label);
      const substance =
        (isKnown && label.length < 3) || goesOn ? undefined : this.trial.registry.parts.substances.named(label);
      if (substance) return { label, end, substance };
    }
    return undefined;
  }

  private formulaAt({ text, start, unit = '', inDenominator }: LabelPlace, isJoined: boolean) {
    const { trial } = this;
    const label = textAt(FORMULA, text, start);
    if (!label || attempt(() => findSubstance(label, trial)) instanceof EtalonError) return undefined;
    const span = { start, end: start + label.length };
    const asUnit = trial.registry.lookUp(label.replace(/\d$/, ''));
    const mayConvert = trial.field === 'expression' && text.startsWith('as ', start - 3);
    if (!asUnit || (isJoined && !mayConvert)) return { label, end: span.end };
    const [isWeighed, isUsual] = asUnit.isLoose
      ? [label !== label.toUpperCase() || /\d|^[CN]O$/.test(label) || WEIGHED.test(label), true]
      : (WEIGHED.exec(label) ?? []);
    const before = trial.registry.lookUp(unit)?.entries[0];
    const dimension = before?.type === 'unit' ? describeDimension(before.unit.measure.dimension) : '';
    const isMatter = dimension === 'mass' || dimension === 'amount';
    const isConcentration = CONCENTRATION.test(inPlainLetters(text.slice(Math.max(0, start - 14), start)));
    const isOfMatter = isConcentration || isMatter || dimension === 'volume' || dimension === 'dimensionless';
    if (!isWeighed || mayConvert || !isOfMatter) return undefined;
    const isLabelFirst = asUnit.isLoose || isConcentration || (isMatter && !inDenominator);
    if (!isLabelFirst && !isUsual) return undefined;
    const ways = () => (isLabelFirst ? ([`{${label}}`, `·${label}`] as const) : ([`·${label}`, `{${label}}`] as const));
    const warns = !isLabelFirst ? 'second' : isUsual ? undefined : 'unconfirmed';
    return isLabelFirst !== trial.takesSecond({ span, ways, warns }) ? { label, end: span.end } : undefined;
  }
}

const inPlainLetters = (text: string) => text.normalize('NFKC').replace('μ', 'u').replace('^', '');

/** Some property says what one piece weighs, holds or costs. */
const comesInPieces = ({ properties }: Substance) =>
  properties.some(({ measure }) => measure.dimension.length === 1 && labelsIn(measure.kinds).length === 0);

/** Where a name of several words could end, the furthest first. */
function wordEnds(text: string, start: number): number[] {
  const ends: number[] = [];
  for (let end = start; ends.length < MOST_WORDS && matchAt(NAME_WORD, text, end); end = NAME_WORD.lastIndex)
    ends.unshift(NAME_WORD.lastIndex);
  return ends;
}
