import { EtalonError } from '../base/errors.js';
import type { GwpReport } from '../base/options.js';
import { assumed } from '../base/warnings.js';
import type { Bridge, Crossing } from '../equivalences/equivalence.js';
import type { Via } from '../equivalences/via.js';
import { DEFAULT_FORMAT } from '../numbers/format.js';
import { dividePowers, exponentOf, multiplyPowers, type Powers, samePowers } from '../numbers/powers.js';
import { MINUS_ONE, ONE, Rational, ZERO } from '../numbers/rational.js';
import { divide, markMeasured, multiply, type Real } from '../numbers/real.js';
import { dimensionFrom } from '../units/dimension.js';
import { type Measure, measure, raiseMeasure, UNITY } from '../units/measure.js';
import { labelKind, type Property, type Substance } from '../units/substance.js';
import { type BridgeChain, cross } from './bridge-chain.js';
import { valenceOf } from './substance-ratios.js';

/** What a request says of the matter that it measures. */
export interface Matter {
  /** An error is raised only if the substance is needed. */
  readonly substance?: Substance | EtalonError;
  /** It is a table row's, and gives way to a label of the unit. */
  readonly isOptional?: boolean;
  readonly gwp?: GwpReport;
  /** A gas's, in kelvins and pascals. */
  readonly temperature?: Real;
  readonly pressure?: Real;
}

type Link = Property & Pick<Bridge, 'uses'>;
type Chain = readonly (readonly [Link, Rational])[];

const MOST_LINKS = 3;
const DENSITY = dimensionFrom('M L-3');
const USUAL_STATE = { temperature: Rational.parse('298.15'), pressure: Rational.of(101_325) };

export function bridgeOf({ measure, text, source, isTypical, caveat, uses }: Link, exponent: Rational): Bridge {
  const typical = `This rests on ${text}, which is typical and varies. If you know your own figure, give it as \`via\`.`;
  const says = `The quantity is ${exponent.sign > 0 ? 'multiplied' : 'divided'} by ${text}.`;
  return {
    by: raiseMeasure(measure, exponent),
    says,
    source,
    uses,
    isTypical,
    keepsKinds: true,
    caveat: isTypical ? assumed(typical) : caveat,
  };
}

/** The fewest of a substance's properties that lead from where `start` has got to the target, if any do. */
export function throughSubstance(
  start: BridgeChain,
  crossing: Crossing,
  substance: Substance,
  matter: Matter,
  via: Via | undefined,
): BridgeChain | undefined {
  const own = substance.measures.map(labelKind);
  // Its own measures count as dimensions, so that a stick is not taken for a slice.
  const signatureOf = ({ dimension, kinds }: Measure): Powers<string> => [
    ...dimension,
    ...kinds.filter(([kind]) => own.includes(kind)),
  ];
  const wanted = crossing.to.measure;
  // A share by volume of a compound, such as the ppmv of water, is of its vapour.
  const isVapour = substance.formula && [start.at, wanted].some(({ kinds }) => exponentOf(kinds, 'gas volume'));
  const isInMixture =
    isVapour || (substance.isSolute && [start.at, wanted].some(({ dimension }) => dimension.length === 0));
  const links: Link[] = [
    ...(via && !via.spread ? [{ measure: via.measure, text: via.text, source: 'the request' }] : []),
    ...substance.properties.filter(({ measure }) => !(isInMixture && samePowers(measure.dimension, DENSITY))),
    ...(substance.isGas || isVapour || (substance.formula && (matter.temperature ?? matter.pressure))
      ? [molarVolume(matter, crossing, substance.isGas || isVapour ? undefined : substance)]
      : []),
  ];
  const chains = chainsAmong(links, dividePowers(signatureOf(wanted), signatureOf(start.at)), signatureOf).map(
    (chain) => chain.reduce((so, [link, exponent]) => cross(so, bridgeOf(link, exponent)), start),
  );
  // A price in the target's own currency needs no rate, and the caller's own figure beats a typical one.
  const cost = ({ at, bridges }: BridgeChain) =>
    (samePowers(at.currencies, wanted.currencies) ? 0 : 100) +
    bridges.length +
    (bridges.some(({ isTypical }) => isTypical) ? 10 : 0);
  const [best] = chains.sort((a, b) => cost(a) - cost(b));
  return best && byValence(best, wanted, substance);
}

function chainsAmong(
  links: readonly Link[],
  missing: Powers<string>,
  signatureOf: (measure: Measure) => Powers<string>,
  room = MOST_LINKS,
): Chain[] {
  if (missing.length === 0) return [[]];
  if (room === 0) return [];
  return links.flatMap((link, place) =>
    [ONE, MINUS_ONE].flatMap((exponent) => {
      const rest = multiplyPowers(missing, signatureOf(link.measure), exponent.negated());
      return chainsAmong(links.slice(place + 1), rest, signatureOf, room - 1).map(
        (chain): Chain => [[link, exponent], ...chain],
      );
    }),
  );
}

/** `doubtful` is the substance, if it need not be a gas. */
function molarVolume({ temperature, pressure }: Matter, { constant }: Crossing, doubtful: Substance | undefined): Link {
  const { measure: gasConstant, provenance } = constant('molar_gas_constant');
  const [kelvins, pascals] = [temperature ?? USUAL_STATE.temperature, pressure ?? USUAL_STATE.pressure];
  const taken = [...(temperature ? [] : ['25 °C']), ...(pressure ? [] : ['1 atm'])].join(' and ');
  const message = doubtful
    ? `${doubtful.name} is taken to be a gas${taken && ` at ${taken}`}. For a liquid or a solid, leave out \`conditions\`.`
    : taken && `The gas is taken to be at ${taken}. Give its state as \`conditions\`, such as "20 °C, 1 atm".`;
  return {
    measure: measure(markMeasured(divide(multiply(gasConstant.magnitude, kelvins), pascals)), dimensionFrom('L3 N-1')),
    text: `the molar volume of an ideal gas at ${DEFAULT_FORMAT.writeReal(kelvins)} K and ${DEFAULT_FORMAT.writeReal(pascals)} Pa`,
    source: 'the ideal gas law',
    uses: [provenance],
    caveat: message ? assumed(message, { suggestions: taken ? ['conditions=25 °C, 1 atm'] : undefined }) : undefined,
  };
}

export const equivalentsIn = ({ kinds }: Measure): Rational => exponentOf(kinds, 'equivalents') ?? ZERO;

/** An equivalent is a mole of charge, so an ion has as many to the mole as it has charges. */
function byValence(chain: BridgeChain, wanted: Measure, substance: Substance): BridgeChain {
  const exponent = equivalentsIn(wanted).minus(equivalentsIn(chain.at));
  if (exponent.isZero) return chain;
  const [{ name }, valence] = [substance, valenceOf(substance.species ?? substance)];
  if (valence === 0) {
    throw new EtalonError(
      'DIMENSION_MISMATCH',
      `${name} has no charge, so it has no equivalents. Name the ion, as in Ca2+ or SO4^2-, or convert to moles.`,
    );
  }
  const measure = { ...UNITY, magnitude: Rational.of(valence), kinds: [['equivalents', ONE]] as const };
  return cross(
    chain,
    bridgeOf({ measure, text: `the valence of ${name}, ${valence}`, source: 'its formula' }, exponent),
  );
}
