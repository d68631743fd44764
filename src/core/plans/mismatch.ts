import { attempt, EtalonError } from '../base/errors.js';
import { BRIDGING_QUANTITIES } from '../catalog/dimensions.js';
import { ADVICE } from '../equivalences/advice.js';
import type { Crossing, Equivalence } from '../equivalences/equivalence.js';
import { EQUIVALENCES } from '../equivalences/index.js';
import { dividePowers, exponentOf, samePowers } from '../numbers/powers.js';
import { type Dimension, dimensionFrom } from '../units/dimension.js';
import { isLabelKind } from '../units/substance.js';
import type { Unit } from '../units/unit.js';
import { describeUnit, writeSymbols } from '../units/write.js';
import { findChain } from './bridge-chain.js';

export const cannotConvert = (from: Unit, to: Unit): string =>
  `Cannot convert ${describeUnit(from)} to ${describeUnit(to)}`;

const BRIDGES = Object.entries(BRIDGING_QUANTITIES).map(([name, formula]) => ({
  name,
  formula: dimensionFrom(formula),
}));

const isGain = ({ dimension }: Unit) => dimension.length === 1 && exponentOf(dimension, 'gain')?.isOne;
const withArticle = (noun: string) => `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;

/** Names both dimensions, and what would bridge them. */
export function dimensionMismatch(
  crossing: Crossing,
  complaint: string,
  { isImplicit, isComputed }: { readonly isImplicit?: boolean; readonly isComputed?: boolean },
  allowed: readonly Equivalence[],
): EtalonError {
  const { from, to } = crossing;
  const refuse = (wayOut: string, suggestions: string[] = []) =>
    new EtalonError('DIMENSION_MISMATCH', `${complaint}: ${wayOut}.`, { suggestions });
  const other = isGain(from) ? to : isGain(to) ? from : undefined;
  if (other?.scale.type === 'level') {
    const detail = `${complaint}: ${writeSymbols(other)} is a level, and a gain only the difference of two. Add the gain to a level, or subtract two levels.`;
    return new EtalonError('AFFINE_MISUSE', detail);
  }
  if (other?.dimension.length === 0) {
    return refuse(
      'a gain g is a power ratio of 10^(g/(10 dB)) and an amplitude ratio of 10^(g/(20 dB)), so evaluate the one you mean',
    );
  }
  const advised = ADVICE.filter(({ name, suits }) => {
    if (allowed.includes(EQUIVALENCES[name]) || !suits(from, to)) return false;
    const chain = attempt(() => findChain(crossing, [...allowed, EQUIVALENCES[name]]));
    // A formula that comes out upside down is more likely misread than meant to be inverted.
    return (
      chain &&
      !(chain instanceof EtalonError) &&
      !(chain.inverts && (isImplicit || (isComputed && name === 'reciprocal')))
    );
  });
  // Light also inverts lengths and counts cycles, which is no reason to suggest it.
  const simplest = advised.filter(({ name }) => name !== 'spectral' || advised.length === 1);
  if (simplest.length > 0) {
    const wayOut = simplest.map(({ name, when }) => `set using=${name} ${when}`).join(', or ');
    return refuse(
      wayOut,
      simplest.map(({ name }) => `using=${name}`),
    );
  }
  if (isImplicit) return refuse('check the units, or look for a missing factor');
  if (from.isOne) return refuse('give the value a unit');
  const unsized = [from.sole, to.sole].find((named) => named?.unsized)?.unsized;
  if (unsized) {
    return refuse(
      `${unsized} has no fixed size. Give it one with \`define\`, or configure a unit of that name and name a substance that has its size`,
    );
  }
  const { verb, dimension } = missingFactor(from.dimension, to.dimension);
  if (dimension === undefined) return refuse('they measure different things, so check both units');
  const weighs =
    dimension === 'acceleration'
      ? '. The weight of a mass is in kgf or lbf'
      : /^(?:density|molar)/.test(dimension)
        ? ', or name the substance'
        : '';
  return refuse(`${verb} by ${withArticle(dimension)}. Give it as \`via\`${weighs}`, [`via=<${dimension}>`]);
}

/** The quantity between two dimensions, if it is one that people know by name. */
function missingFactor(from: Dimension, to: Dimension): { verb: string; dimension: string | undefined } {
  const [factor, divisor] = [dividePowers(to, from), dividePowers(from, to)].map((dimension) => {
    const isPrice = exponentOf(dimension, 'currency')?.isOne && dimension.length > 1;
    const place = BRIDGES.findIndex(({ formula }) => samePowers(formula, dimension));
    return { place: isPrice ? 0 : place >>> 0, name: isPrice ? 'price' : BRIDGES[place]?.name };
  });
  return factor && divisor && divisor.place < factor.place
    ? { verb: 'divide', dimension: divisor.name }
    : { verb: 'multiply', dimension: factor?.name };
}

export function kindMismatch(complaint: string, [first, second]: readonly [string, string]): EtalonError {
  if (isLabelKind(first)) {
    const detail = `${complaint}: the labels ${first} and ${second} say that they measure different things. Give both one label, or convert each to a third, as in (1 t CH4 to t CO2e).`;
    return new EtalonError('KIND_MISMATCH', detail);
  }
  return new EtalonError(
    'KIND_MISMATCH',
    `${complaint}: ${first} and ${second} share a dimension, and measure different things. If one equals the other here, set using=same-dimension.`,
    { suggestions: ['using=same-dimension'] },
  );
}
