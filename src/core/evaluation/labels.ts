import { attempt, EtalonError, quote } from '../base/errors.js';
import { newList } from '../base/new-list.js';
import { pluralOf } from '../catalog/plural.js';
import { OBSCURE } from '../catalog/ranks.js';
import { matchAt, textAt } from '../syntax/numerals.js';
import { POWER_WORDS } from '../syntax/operators.js';
import type { LabelPlace } from '../syntax/vocabulary.js';
import { looksLikeFormula } from '../units/chemical-formula.js';
import type { NamedUnit } from '../units/named-unit.js';
import { labelsIn, labelUnit, type Substance, substancesIn } from '../units/substance.js';
import type { Unit } from '../units/unit.js';
import { findSubstance } from './find-substance.js';
import { formulaAt, mayBeFormula, REST_OF_FORMULA } from './formula-labels.js';
import type { Interpretation } from './interpretation.js';
import { isPercentage } from './products.js';

const MOST_WORDS = 6;
const NAME_WORD = /[ -]?[\p{L}\d][\p{L}\p{M}\d₀-₉_']*(?:\.\d+)?/uy;
const ENDS_A_UNIT = / *$| to /y;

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
    return match?.isLoose !== false || match.entries[0]?.rank === OBSCURE || this.isPack(word);
  }

  at(place: LabelPlace): { label: string; end: number } | undefined {
    const { text, start, word, unit } = place;
    const { registry, isTrusted } = this.trial;
    const { match } = registry.spelling(word);
    const first = match?.isLoose === false ? match.entries[0] : undefined;
    const isJoined = unit !== undefined && (word === 'of' || word === 'as');
    const isSurelyUnit = first && first.rank !== OBSCURE && !isJoined && !(unit && mayBeFormula(place));
    // SF6 and R-134a only start like a unit.
    const isCode = unit !== undefined && word < 'a' && textAt(/-?\d/y, text, start + word.length) !== undefined;
    if (
      (isSurelyUnit && !isCode && this.substances.length === 0 && !this.isPack(word)) ||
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
      (unit && !(isSurelyUnit && word.length > 2)
        ? formulaAt({ ...place, start: from }, isJoined, this.trial)
        : undefined)
    );
  }

  /** Some configured product comes in barrels or cups of its own. */
  private isPack(word: string): boolean {
    return this.trial.registry.parts.substances.measures?.has(word) === true;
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
      const goesOn = textAt(REST_OF_FORMULA, text, end) !== undefined && looksLikeFormula(label);
      const substance =
        (isKnown && label.length < 3) || goesOn ? undefined : this.trial.registry.parts.substances.named(label);
      if (substance) return { label, end, substance };
    }
    return undefined;
  }
}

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
