import type { GwpReport } from '../base/options.js';
import { assumed } from '../base/warnings.js';
import { CO2E } from '../catalog/substances/index.js';
import { exponentOf, samePowers, single } from '../numbers/powers.js';
import { ONE, Rational, ZERO } from '../numbers/rational.js';
import { dimensionFrom } from '../units/dimension.js';
import type { Measure } from '../units/measure.js';
import { labelKind, type Property, type Substance } from '../units/substance.js';
import type { Unit } from '../units/unit.js';
import { type BridgeChain, cross } from './bridge-chain.js';
import { basisOf } from './matter-caveats.js';
import { bridgeOf } from './substance-chain.js';
import { byElement, byEquivalents, warmingPotential } from './substance-ratios.js';

/** From one substance to another: a gas to its CO2e, a compound to an element in it, or an ion to calcium carbonate. */

const [MASS, MOLAR_MASS] = [single('mass'), dimensionFrom('M N-1')];

/** A mass or an amount of a substance. */
interface Portion {
  readonly substance: Substance;
  readonly isAmount: boolean;
}

/** Each multiplies, or with -1 divides. One that is undefined breaks the chain. */
type Links = (readonly [Property | undefined, number])[];

/** How much of the substance a unit has: the power of its masses and amounts, which is 1 in mg/L and -1 in EUR/t. */
function portionIn(unit: Unit, substance: Substance): (Portion & { exponent: Rational }) | undefined {
  const { factors, measure } = unit;
  const isAmount = (dimension: Measure['dimension']) => !!exponentOf(dimension, 'amount');
  const own = factors.filter(
    ([named]) => samePowers(named.measure.dimension, MASS) || isAmount(named.measure.dimension),
  );
  // The percent of a fertiliser and the ppm of a solute are by mass. Those of a gas may be either.
  const isShareByMass = unit.dimension.length === 0 && (basisOf(unit) ?? (substance.isGas || 'mass')) === 'mass';
  if (own.length === 0) return isShareByMass ? { substance, exponent: ONE, isAmount: false } : undefined;
  const net = own.reduce((sum, [, exponent]) => sum.plus(exponent), ZERO);
  const exponent = net.isZero ? (exponentOf(measure.kinds, labelKind(substance.name)) ?? ONE) : net;
  const counted = own.find((factor) => factor[1].equals(exponent));
  return counted && { substance, exponent, isAmount: isAmount(counted[0].measure.dimension) };
}

const molarMassOf = ({ properties }: Substance) =>
  properties.find(({ measure }) => samePowers(measure.dimension, MOLAR_MASS));

const isCarbon = ({ formula, species }: Substance) => !species && formula?.atoms.size === 1 && formula.atoms.has('C');

function linksBetween(start: Portion, end: Portion, report: GwpReport | undefined): Links {
  const [source, target] = [start.substance, end.substance];
  const emitted = source.name === CO2E ? target : target.name === CO2E ? source : undefined;
  if (emitted?.species) {
    const through = { substance: emitted.species, isAmount: false };
    return [...linksBetween(start, through, report), ...linksBetween(through, end, report)];
  }
  const gas = emitted && !isCarbon(emitted) ? emitted : undefined;
  const relation = gas
    ? gas.gwp && warmingPotential(gas, report)
    : (byElement(source, target) ?? byEquivalents(source, target));
  // Warming potentials relate masses, and formulas amounts.
  const needs = ({ isAmount, substance }: Portion, sign: number): Links =>
    isAmount === !gas ? [] : [[molarMassOf(substance), gas ? sign : -sign]];
  return [...needs(start, 1), [relation, gas === target ? -1 : 1], ...needs(end, -1)];
}

export function betweenSubstances(
  from: Unit,
  to: Unit,
  source: Substance,
  target: Substance,
  report: GwpReport | undefined,
): BridgeChain | undefined {
  const [start, end] = [portionIn(from, source), portionIn(to, target)];
  if (!start || !end?.exponent.equals(start.exponent)) return undefined;
  const isInDoubt = start.exponent.sign < 0 && from.dimension.length === 0;
  const doubt = `${source.name} is read as what is below the line. If it is above, write it after that unit.`;
  let chain: BridgeChain = { at: from.measure, inverts: false, bridges: [] };
  for (const [property, sign] of linksBetween(start, end, report)) {
    if (!property) return undefined;
    const caveat = property.caveat ?? (isInDoubt ? assumed(doubt) : undefined);
    const bridge = bridgeOf({ ...property, caveat }, start.exponent.times(Rational.of(sign)));
    chain = cross(chain, { ...bridge, changesSubstance: true });
  }
  const kinds = chain.at.kinds.filter(([kind]) => kind !== labelKind(source.name));
  return { ...chain, at: { ...chain.at, kinds } };
}
