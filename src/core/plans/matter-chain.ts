import { EtalonError, either } from '../base/errors.js';
import type { Crossing } from '../equivalences/equivalence.js';
import type { Via } from '../equivalences/via.js';
import { samePowers } from '../numbers/powers.js';
import { type Substance, substancesIn } from '../units/substance.js';
import { betweenSubstances } from './between-labels.js';
import type { BridgeChain } from './bridge-chain.js';
import { cannotConvert } from './mismatch.js';
import { equivalentsIn, type Matter, throughSubstance } from './substance-chain.js';

const ANY_GAS: Substance = { name: 'an ideal gas', properties: [], measures: [], isGas: true, source: '' };

const without = (own: readonly Substance[], other: readonly Substance[]) =>
  own.find(({ name }) => !other.some((each) => each.name === name));

/**
 * The way across by what is measured, whether labels or `substance` name it. It gives the error for a chain that does
 * not exist, since an equivalence may yet lead there, and undefined if no substance has a part in it.
 */
export function chainByMatter(
  crossing: Crossing,
  matter: Matter,
  via: Via | undefined,
): BridgeChain | EtalonError | undefined {
  const { from, to } = crossing;
  const [labelled, wanted] = [substancesIn(from), substancesIn(to)];
  const fits = samePowers(from.dimension, to.dimension);
  // Where a result would no longer show the label, the row's other substance would be taken for it.
  const isOverruled = matter.isOptional && labelled.length > 0 && (wanted.length > 0 || !fits);
  const given = isOverruled ? undefined : matter.substance;
  if (given instanceof EtalonError) {
    const isNeeded = !fits || wanted.length > 0 || !equivalentsIn(from.measure).equals(equivalentsIn(to.measure));
    return isNeeded ? given : undefined;
  }
  if (given && labelled.length > 0 && ![...labelled, ...wanted].some(({ name }) => name === given.name)) {
    throw new EtalonError(
      'AMBIGUOUS_INPUT',
      `\`substance\` is ${given.name}, and the unit says ${labelled[0]?.name}. Give only one, or put the label into the target too.`,
      { field: 'substance' },
    );
  }
  const own = labelled.length > 0 || !given ? labelled : [given];
  const [source, target] = [without(own, wanted), without(wanted, own)];
  if (source && target) {
    const chain = betweenSubstances(from, to, source, target, matter.gwp);
    if (chain)
      return (
        throughSubstance(chain, crossing, target, matter, via) ??
        throughSubstance(chain, crossing, source, matter, via) ??
        noChain(crossing, source)
      );
    const detail = `${cannotConvert(from, to)}: ${source.name} is not ${target.name}. Only a mass or an amount converts between them, from a greenhouse gas to CO2e, a compound to an element in it, or an ion to CaCO3.`;
    throw new EtalonError('KIND_MISMATCH', detail);
  }
  const hasState = !fits && (matter.temperature ?? matter.pressure) !== undefined;
  const [substance = hasState ? ANY_GAS : undefined, another] = own.length > 0 ? own : wanted;
  if (!substance || (another && !fits)) return undefined;
  const chain = throughSubstance({ at: from.measure, inverts: false, bridges: [] }, crossing, substance, matter, via);
  return chain ?? (fits ? undefined : noChain(crossing, substance));
}

function noChain({ from, to }: Crossing, { name, properties, formula, isGas }: Substance): EtalonError {
  const known = properties.map(({ text }) => text.replace(` of ${name}`, ''));
  const has =
    known.length > 0
      ? `has only ${either(known.slice(0, 6), 'and')}, and no chain of these leads there`
      : 'has no properties';
  const asGas = formula && !isGas ? ', or its state as `conditions` if it is a gas' : '';
  return new EtalonError(
    'DIMENSION_MISMATCH',
    `${cannotConvert(from, to)}: ${name} ${has}. Give what is missing as \`via\`${asGas}.`,
  );
}
