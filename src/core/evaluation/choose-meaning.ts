import type { Span } from '../base/errors.js';
import { EVERYDAY, OBSCURE } from '../catalog/ranks.js';
import { exponentOf } from '../numbers/powers.js';
import { inAnyCase } from '../registry/guesses.js';
import type { LexiconEntry } from '../registry/lexicon-entry.js';
import type { Sense, Spelling } from '../registry/spelling.js';
import type { NodeOf } from '../syntax/tree.js';
import { dimensionName } from '../units/dimension.js';
import type { Unit } from '../units/unit.js';
import { type Assumption, guessed, misfitting, noUnitHere, ordinaryWord, preferred } from './assumptions.js';
import { applies, asTyped, type Candidates, comesFirst, guesses, inDomain, likelyVariants } from './candidates.js';
import { capitalsAround } from './capitals.js';
import type { Interpretation } from './interpretation.js';

const CONTEXT = 24;
const NO_SENSES: readonly Sense[] = [];
/** These write their labels and reports in capitals. */
const FOLDING_DOMAINS: readonly (string | undefined)[] = ['food', 'lab'];

type Name = NodeOf<'name'>;

/** Decides, for one trial, what each spelling with several meanings stands for, and warns where a convention decided. */
export class MeaningChooser {
  /** Some capitals were left as typed, though they would name likelier units if folded. */
  private keptCapitals = false;

  constructor(private readonly trial: Interpretation) {}

  choose(spelling: Spelling, name: Name, inCompound: boolean): LexiconEntry | undefined {
    const { chooser, field } = this.trial;
    const usual = chooser.isSearching || this.trial.options.domain ? undefined : spelling.usual();
    if (usual && this.sensesAt(spelling.overriding, name, inCompound).length === 0) {
      chooser.hasUnseenDoubts = true;
      return usual;
    }
    const senses = this.sensesAt(spelling.senses, name, inCompound);
    const none = senses.find(({ use }) => use === 'none');
    if (none) this.trial.reject(noUnitHere(name.text, none, name));
    const { basis, entries, costs } = this.candidatesOf(spelling, senses, name);
    const ties = basis === 'guess' ? costs.lastIndexOf(costs[0] ?? 0) + 1 : 1;
    const index =
      entries.length < 2
        ? 0
        : chooser.pick(`${name.text} ${entries.map(({ symbol }) => symbol)}`, entries.length, ties);
    const entry = entries[index];
    if (!entry) return undefined;
    chooser.record({ typed: name.text, field, span: name, meaning: entry.symbol }, Math.ceil(costs[index] ?? 0));
    // Money on the other side leaves no doubt that `ct` is no carat.
    if (entry.type === 'currency' && index > 0 && entry.symbol === name.text) return entry;
    if (basis === 'guess') this.warnOfGuess(spelling, senses, name, entry, entries);
    else if (basis === 'typed' && entries[0] && index > 0) this.warn(misfitting(name.text, entries[0], entry), name);
    else if (basis === 'typed') this.warnOfRivals(spelling, senses, name, entry, entries);
    return entry;
  }

  /** Capitals as typed are implausible in a compound that measures nothing with a name: `G/L` is no gauss per litre. */
  weigh(unit: Unit): void {
    if (!this.keptCapitals) return;
    const { factors, dimension, measure } = unit;
    this.keptCapitals = false;
    if (factors.length > 1 && measure.currencies.length === 0 && !dimensionName(dimension))
      this.trial.chooser.isImplausible = true;
  }

  private sensesAt(senses: readonly Sense[], { start, end }: Name, inCompound: boolean): readonly Sense[] {
    const { text, field, options } = this.trial;
    const inFormula = field === 'expression' || field === 'define';
    if (senses.every(({ place }) => place === 'formula' && !inFormula)) return NO_SENSES;
    const target = field === 'to' || options.to === undefined || text.length > end + CONTEXT ? '' : ` to ${options.to}`;
    const from = options.from ?? this.trial.source;
    const source = field === 'to' && start === 0 && from ? `${from.slice(-CONTEXT)} to ` : '';
    const before = source + text.slice(Math.max(0, start - CONTEXT), start);
    const after = text.slice(end, end + CONTEXT) + target;
    const at = { before, after, substance: options.substance, inCompound, inFormula };
    return senses.filter((sense) => applies(sense, at));
  }

  private candidatesOf(spelling: Spelling, senses: readonly Sense[], name: Name): Candidates {
    const { chooser, options, registry, text, isTrusted } = this.trial;
    const settled = inDomain(senses, options.domain);
    if (settled) return settled;
    const isLoose = spelling.match?.isLoose === true && !senses.some(({ use }) => use === 'certain');
    if (isLoose) return guesses(spelling, senses, [], options.domain);
    if (chooser.anyCase)
      return asTyped(
        spelling,
        senses,
        inAnyCase(registry.layers, name.text).filter(({ rank }) => rank !== OBSCURE),
      );
    if (isTrusted || spelling.caseVariants.length === 0) return asTyped(spelling, senses, []);
    const likely = likelyVariants(spelling, name.text);
    const capitals = spelling.isCapitals ? capitalsAround(text, name) : undefined;
    if (!capitals) return asTyped(spelling, senses, likely);
    if (this.hasLostCase(capitals)) return guesses(spelling, senses, spelling.caseVariants, options.domain);
    if (likely.length === 0) return asTyped(spelling, senses, []);
    if (chooser.pick(`fold ${this.trial.field} ${capitals.start}`, 2) > 0) return guesses(spelling, senses, likely);
    const typed = asTyped(spelling, senses, []);
    this.keptCapitals ||= likely.some(({ rank }) => rank < (typed.costs[0] ?? 0));
    return typed;
  }

  /** One word that is no symbol as typed shows it, and then all of them are folded. */
  private hasLostCase({ start, end }: Span): boolean {
    const { options, registry, text } = this.trial;
    const words = text.slice(start, end).match(/[\p{L}°_]{2,}/gu) ?? [];
    return FOLDING_DOMAINS.includes(options.domain) || words.some((word) => !registry.spelling(word).isSymbol);
  }

  private warnOfGuess(
    { match, isCapitals }: Spelling,
    senses: readonly Sense[],
    name: Name,
    entry: LexiconEntry,
    entries: readonly LexiconEntry[],
  ): void {
    const isAsTyped = entry === match?.entries[0] && !match.isLoose;
    if (isAsTyped || senses.some((sense) => sense.entry === entry && sense.use === 'certain')) return;
    const others = entries.filter((other) => other !== entry && other.rank !== OBSCURE);
    const assumption = () =>
      guessed(
        name.text,
        entry,
        others.find((other) => other.isLike(entry)),
      );
    if (!isCapitals || !FOLDING_DOMAINS.includes(this.trial.options.domain)) this.warn(assumption(), name);
    else if (others.some(({ rank }) => rank <= entry.rank))
      this.trial.assumeUnlessConfirmed(() => assumption().message, name);
  }

  private warnOfRivals(
    spelling: Spelling,
    senses: readonly Sense[],
    name: Name,
    entry: LexiconEntry,
    entries: readonly LexiconEntry[],
  ): void {
    const { text } = name;
    const { trial } = this;
    // MC is a megacoulomb after all if the other side is C. The gauss is too rare for that to hold of MG and G.
    const meetsItsRoot =
      entry.prefix && !entry.unit.counterpart && [trial.options.from, trial.options.to].includes(text.slice(1));
    if (spelling.isCapitals && entry.rank === OBSCURE && !trial.isTrusted && !meetsItsRoot)
      trial.chooser.isImplausible = true;
    const rival = this.rivalOf(spelling, senses, entry, entries);
    if (rival) this.warn(preferred(text, entry, rival, senses), name);
    else if (senses.some((sense) => sense.entry === entry && sense.use === 'likely'))
      this.warn(guessed(text, entry, undefined), name);
    else if (spelling.isOrdinaryWord && !senses.some(comesFirst)) this.warn(ordinaryWord(text, entry, senses), name);
    else {
      // Only a target tells the coulomb from the degree Celsius, or a letter from the constant that it names.
      const isCertain = senses.some((sense) => sense.entry === entry && sense.use === 'certain');
      const mayBeConstant = ({ type }: LexiconEntry) =>
        type === 'variable' && (entry.type === 'variable' || entry.rank !== EVERYDAY);
      const isDeclared = (other: LexiconEntry) =>
        !spelling.caseVariants.includes(other) || senses.some((sense) => sense.entry === other);
      const other =
        senses.find(({ isAsLikely }) => isAsLikely)?.entry ??
        entries.find(
          (each) =>
            each !== entry && isDeclared(each) && ((each.rank < entry.rank && !isCertain) || mayBeConstant(each)),
        );
      const remains = ({ factors, dimension }: Unit) =>
        entry.type === 'variable' || other?.type === 'variable'
          ? dimension.length > 0
          : !!exponentOf(factors, entry.unit);
      if (other) trial.assumeUnlessConfirmed(() => preferred(text, entry, other, senses).message, name, remains);
    }
  }

  /** What the spelling could also be with nothing to show it: its own meaning behind a likely sense, or a unit of the same dimension. */
  private rivalOf(
    { match, isCapitals, caseVariants }: Spelling,
    senses: readonly Sense[],
    entry: LexiconEntry,
    entries: readonly LexiconEntry[],
  ) {
    const ofATrade = senses.find(
      (sense) => sense.use === 'possible' && sense.entry !== entry && sense.entry.isLike(entry),
    );
    if (senses.some((sense) => sense.entry === entry && sense.use === 'likely'))
      return ofATrade?.entry ?? match?.entries.find((other) => other !== entry && other.isLike(entry)) ?? entries[1];
    const isLikelier = (other: LexiconEntry) => other.rank < entry.rank && other.isLike(entry);
    return ofATrade?.entry ?? (isCapitals && entry.rank !== EVERYDAY ? caseVariants.find(isLikelier) : undefined);
  }

  private warn({ message, suggestions }: Assumption, span: Span): void {
    this.trial.assume(message, span, suggestions);
  }
}
