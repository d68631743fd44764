import { EtalonError, either } from '../base/errors.js';
import { GWP_REPORTS, type GwpReport } from '../base/options.js';
import { assumed } from '../base/warnings.js';
import { Rational, ZERO } from '../numbers/rational.js';
import { UNITY } from '../units/measure.js';
import type { Property, Substance } from '../units/substance.js';

/** How much of one substance stands for so much of another. */

const ratio = (magnitude: Rational, text: string, source: string): Property => ({
  measure: { ...UNITY, magnitude },
  text,
  source,
});

/** So many moles of `to` stand for one of `from`, if one of the two is an element that the other holds. */
export function byElement(from: Substance, to: Substance): Property | undefined {
  const [first, second] = [from.formula?.atoms, to.formula?.atoms];
  const [element = ''] = [first, second].find((atoms) => atoms?.size === 1)?.keys() ?? [];
  const [inFrom, inTo] = [first?.get(element), second?.get(element)];
  if (!inFrom || !inTo) return undefined;
  const text = `the ratio of ${element} atoms in ${from.name} and ${to.name}, ${inFrom.over(inTo)}`;
  const doubt = doubtOf(from, to, element) ?? doubtOf(to, from, element);
  return { ...ratio(inFrom.over(inTo), text, 'their formulas'), caveat: doubt ? assumed(doubt) : undefined };
}

/** Why counting the atoms of `other` as `counted` may not be what is meant. */
function doubtOf(counted: Substance, other: Substance, element: string): string | undefined {
  const perAtom = ({ formula }: Substance, each: string) =>
    formula?.atoms.get(each)?.over(formula.atoms.get(element) ?? Rational.of(1)) ?? ZERO;
  const whole = other.species ?? other;
  if (whole.formula?.atoms.size === 1) return undefined;
  if (counted.assumedOfCompounds) return counted.assumedOfCompounds;
  const { species } = counted;
  // Ammonia is ammonium short of a proton.
  const lacks = (each: string) =>
    species &&
    perAtom(whole, each)
      .minus(perAtom(species, each))
      .plus(Rational.of(each === 'H' ? 1 : 0)).sign < 0;
  return [...(species?.formula?.atoms.keys() ?? [])].some(lacks)
    ? `All the ${element} of ${other.name} is counted as ${counted.name}, whatever its form. Write ${element} for the total.`
    : undefined;
}

export const valenceOf = ({ valence, formula }: Substance): number => valence ?? Math.abs(formula?.charge ?? 0);

/** Hardness and alkalinity are given as the calcium carbonate that has as many equivalents. */
export function byEquivalents(from: Substance, to: Substance): Property | undefined {
  const [first, second] = [valenceOf(from), valenceOf(to)];
  if (!first || !second || !(from.standsForIons || to.standsForIons)) return undefined;
  const quotient = Rational.of(first, second);
  return ratio(quotient, `the ratio of the valences of ${from.name} and ${to.name}, ${quotient}`, 'their formulas');
}

export function warmingPotential({ name, gwp = {}, source }: Substance, report: GwpReport | undefined): Property {
  const reports = GWP_REPORTS.filter((each) => gwp[each] !== undefined);
  const isUndisputed = reports.length === GWP_REPORTS.length && new Set(Object.values(gwp)).size === 1;
  const value = gwp[report ?? 'AR6'];
  if (value !== undefined && (report || isUndisputed))
    return ratio(
      Rational.parse(value),
      `the global warming potential of ${name} over 100 years, ${value}`,
      report ? `IPCC ${report}, from ${source}` : source,
    );
  const choices = either(reports.map((each) => `gwp=${each} (${gwp[each]})`));
  const detail = report
    ? `${report} has no global warming potential for ${name}. Set ${choices}.`
    : `The IPCC's reports weigh ${name} differently. Set ${choices}.`;
  throw new EtalonError('AMBIGUOUS_INPUT', detail, { field: 'gwp', suggestions: reports.map((each) => `gwp=${each}`) });
}
