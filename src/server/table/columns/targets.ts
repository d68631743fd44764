import { BoundedCache } from '../../../core/base/bounded-cache.js';
import { type ErrorCode, EtalonError, quote } from '../../../core/base/errors.js';
import { assumed, type Caveat } from '../../../core/base/warnings.js';
import { type CellConverter, copyOf, type Fit, keyOf, type RowFacts } from '../../../core/operations/cells.js';

const CHOICES_A_GENERATION = 2048;
/** These say that a quantity is not for this target. Any other refusal is the row's fault. */
const MISFITS: readonly ErrorCode[] = ['DIMENSION_MISMATCH', 'KIND_MISMATCH', 'AFFINE_MISUSE'];
const UNREADABLE: readonly ErrorCode[] = ['UNKNOWN_UNIT', 'UNKNOWN_FUNCTION', 'SYNTAX_ERROR', 'INVALID_NUMBER'];
const NUMBERS = /(?<![\p{L}\d^*/.-])-?\d[\d.]*/gu;

export interface Chosen extends Fit {
  readonly converter: CellConverter;
}

/** No target fits. With `doubt`, one might have, had the unit or the substance been known. */
export class LeftAlone {
  constructor(
    readonly doubt?: Caveat,
    readonly unreadable?: EtalonError,
  ) {}
}

type Choice = Chosen | LeftAlone | EtalonError;

const REREAD = / does not fit as (.+?), and is read as (.+?)\. Write (.+?) to say so/;

const isReread = ({ warnings }: Fit) => warnings.some(({ message }) => REREAD.test(message));

/** Finds the first of the request's `targets` that fits a quantity. */
export class Targets {
  private readonly units = new BoundedCache<Choice>(CHOICES_A_GENERATION);
  private readonly quantities = new BoundedCache<Choice>(CHOICES_A_GENERATION);

  constructor(readonly converters: readonly CellConverter[]) {}

  forUnit(unit: string, { substance, via }: RowFacts): Choice {
    const facts = { substance, via };
    const key = keyOf(unit, facts);
    let choice = this.units.get(key);
    if (!choice) {
      choice = this.choose(unit, facts, (converter, each) => converter.fit(unit, each));
      this.units.set(copyOf(key), choice);
    }
    return choice;
  }

  fits(unit: string): boolean {
    return !(this.forUnit(unit, {}) instanceof LeftAlone);
  }

  /** What taking a unit as it is written assumes, if another target fits another reading of it. */
  doubtAbout(unit: string, chosen: Chosen): Caveat[] {
    // A single letter has a rare reading for nearly every target.
    if (unit.length === 1 || isReread(chosen)) return [];
    const remarks = this.converters.flatMap((converter): readonly { message: string }[] => {
      const fit = converter.fit(unit, {});
      return fit instanceof EtalonError ? [fit] : fit.warnings;
    });
    const rereadings = remarks.map(({ message }) => REREAD.exec(message) ?? []);
    // `kn` is not meant as `kN`.
    const [, first, other, spelling] =
      rereadings.find(([, , , each]) => each && each.toLowerCase() !== unit.toLowerCase()) ?? [];
    if (!first) return [];
    const reading = `${quote(unit)} is read as ${first}, though as ${other} it fits another target`;
    return [assumed(`${reading}. For that, write ${spelling} or give it as \`from\`.`)];
  }

  /** For a cell that carries its own unit. Those that differ only in their numbers go to the same target. */
  forQuantity(text: string, facts: RowFacts): Choice {
    const key = keyOf(text.replace(NUMBERS, '1'), facts);
    const known = this.quantities.get(key);
    if (known) return known;
    const choice = this.choose(copyOf(text), facts, (converter, each) => converter.convert(text, undefined, each));
    if (!(choice instanceof EtalonError)) this.quantities.set(copyOf(key), choice);
    return choice;
  }

  /** A target that the unit fits as it is written comes before one for which it has to be read otherwise. */
  private choose(
    text: string,
    facts: RowFacts,
    fitOf: (converter: CellConverter, facts: RowFacts) => Fit | EtalonError,
  ): Choice {
    let reread: Chosen | undefined;
    let fault: EtalonError | undefined;
    let unreadable: EtalonError | undefined;
    let doubt: Caveat | undefined;
    for (const converter of this.converters) {
      const fit = fitOf(converter, facts);
      if (!(fit instanceof EtalonError)) {
        if (!isReread(fit)) return { ...fit, converter };
        reread ??= { ...fit, converter };
      } else if (fit.field === 'substance' || MISFITS.includes(fit.code)) {
        const bare = facts.substance === undefined ? fit : fitOf(converter, { via: facts.via });
        if (lacksProperty(bare, facts) || (fit.field === 'substance' && !(bare instanceof EtalonError)))
          doubt ??= leftAlone(text, fit);
      } else if (fit.field !== 'via' && UNREADABLE.includes(fit.code)) {
        unreadable ??= fit;
        doubt ??= leftAlone(text, fit);
      } else if (fit.code === 'AMBIGUOUS_INPUT') {
        // A later target may fit without the guess that this one would need.
        fault ??= fit;
      } else return reread ?? fit;
    }
    return reread ?? fault ?? new LeftAlone(doubt, unreadable);
  }
}

/** A property of the right substance would make it fit, which cannot be said of any two dimensions. */
function lacksProperty(fit: Fit | EtalonError, { substance }: RowFacts): boolean {
  if (!(fit instanceof EtalonError)) return false;
  const { code, suggestions = [] } = fit;
  if (suggestions.includes('via=<molar mass>')) return true;
  return substance !== undefined && (code === 'KIND_MISMATCH' || suggestions.includes('via=<density>'));
}

const leftAlone = (text: string, { message }: EtalonError) => assumed(`${quote(text)} is left alone. ${message}`);
