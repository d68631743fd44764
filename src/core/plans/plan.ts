import { EtalonError } from '../base/errors.js';
import type { EquivalenceName, InputOptions } from '../base/options.js';
import { assumed, type Caveat } from '../base/warnings.js';
import type { Bridge, Crossing } from '../equivalences/equivalence.js';
import { CONVENTIONS, EQUIVALENCES } from '../equivalences/index.js';
import { through, type Via } from '../equivalences/via.js';
import { settleSubunits } from '../money/open-subunits.js';
import { dividePowers, exponentOf, type Powers, samePowers, single } from '../numbers/powers.js';
import { compare, divide, isOne, type Real } from '../numbers/real.js';
import { isVariable } from '../registry/lexicon-entry.js';
import type { Registry } from '../registry/registry.js';
import { kindConflict, labelConflict } from '../units/kinds.js';
import { type Measure, measure } from '../units/measure.js';
import { measureOf } from '../units/quantity.js';
import { labelsIn } from '../units/substance.js';
import type { Unit } from '../units/unit.js';
import { type BridgeChain, cross, findChain } from './bridge-chain.js';
import { matterCaveats } from './matter-caveats.js';
import { chainByMatter } from './matter-chain.js';
import { cannotConvert, dimensionMismatch, kindMismatch } from './mismatch.js';
import { absoluteZero, betweenLevels, enterScale, leaveScale, refuseMixedRoles } from './scales.js';
import { fused, linear, type Stage } from './stages.js';
import { equivalentsIn, type Matter } from './substance-chain.js';

export interface PlanOptions {
  readonly registry: Registry;
  readonly using?: readonly EquivalenceName[];
  readonly via?: Via;
  readonly matter?: Matter;
  readonly mode?: InputOptions['mode'];
  /** In pascals. */
  readonly ambient?: Real;
  /** The formula needs the conversion and did not ask for it, so nothing is inverted or bridged by `via`. */
  readonly isImplicit?: boolean;
  /** The source is the outcome of arithmetic, and no unit that the caller wrote. */
  readonly isComputed?: boolean;
  /** How an error starts, if not with "Cannot convert". */
  readonly complaint?: () => string;
}

/** Everything about a conversion that depends neither on the value nor on the day. */
export interface Plan {
  readonly before: readonly Stage[];
  /** The currencies whose rates multiply the value between `before` and `after`. Without any, `after` is empty. */
  readonly currencies: Powers<string>;
  readonly after: readonly Stage[];
  readonly bridges: readonly Bridge[];
  readonly caveats: readonly Caveat[];
}

export function stagesOf({ before, currencies, after }: Plan, rate: Real): readonly Stage[] {
  return currencies.length === 0 ? before : fused([...before, linear(rate), ...after]);
}

export function planConversion(from: Unit, to: Unit, options: PlanOptions): Plan {
  const { ambient, mode, using } = options;
  if (isPlainRatio(from, to, options)) return plainPlan(linear(divide(from.measure.magnitude, to.measure.magnitude)));
  const asGains = planGains(from, to);
  if (asGains) return plainPlan(asGains);
  const { at, inverts, bridges } = chainBetween(from, to, options);
  const conflict = (using?.includes('same-dimension') ? labelConflict : kindConflict)(at.kinds, to.measure.kinds);
  if (conflict) throw kindMismatch(options.complaint?.() ?? cannotConvert(from, to), conflict);
  refuseMixedRoles(from, to, mode === 'absolute');

  const ratio = divide(at.magnitude, to.measure.magnitude);
  const { currencies, caveats } = settleSubunits(dividePowers(at.currencies, to.measure.currencies));
  caveats.push(...bridges.flatMap(({ caveat }) => caveat ?? []), ...conventionCaveats(at, to.measure));
  const given = options.matter?.substance;
  caveats.push(...matterCaveats(from, to, given instanceof EtalonError ? undefined : given));
  const spreads = bridges.flatMap(({ spread }): Stage[] => (spread ? [{ type: 'spread', factor: spread }] : []));
  if (
    from.scale.type === 'level' &&
    to.scale.type === 'level' &&
    !inverts &&
    currencies.length + spreads.length === 0
  ) {
    return { before: [betweenLevels(from.scale, to.scale, ratio)], currencies, after: [], bridges, caveats };
  }
  if (from.scale.type === 'curve' && from.equals(to))
    return { before: [linear(ratio)], currencies, after: [], bridges, caveats };
  const isAbsolute = mode === 'absolute' || from.scale.type === 'offset' || to.scale.type === 'offset';
  const before: Stage[] = [
    ...(isAbsolute ? absoluteZero(from, to, ambient) : []),
    ...leaveScale(from, ambient),
    ...(inverts ? [{ type: 'reciprocal' } as const] : []),
    ...spreads,
    linear(ratio),
  ];
  const after = enterScale(to, ambient);
  return currencies.length === 0
    ? { before: fused([...before, ...after]), currencies, after: [], bridges, caveats }
    : { before: fused(before), currencies, after, bridges, caveats };
}

const NOTHING: readonly never[] = [];

const plainPlan = (stage: Stage): Plan => ({
  before: [stage],
  currencies: NOTHING,
  after: NOTHING,
  bridges: NOTHING,
  caveats: NOTHING,
});

/** Most conversions are one factor with nothing to bridge, check or warn of. */
function isPlainRatio(
  { scale, measure: from }: Unit,
  { scale: otherScale, measure: to }: Unit,
  { via, mode, matter }: PlanOptions,
): boolean {
  return (
    scale.type === 'ratio' &&
    otherScale.type === 'ratio' &&
    via === undefined &&
    matter === undefined &&
    mode !== 'absolute' &&
    from.dimension.length > 0 &&
    samePowers(from.dimension, to.dimension) &&
    samePowers(from.currencies, to.currencies) &&
    (from.kinds.length + to.kinds.length === 0 ||
      (labelsIn(from.kinds).length === 0 &&
        !kindConflict(from.kinds, to.kinds) &&
        conventionCaveats(from, to).length === 0))
  );
}

const GAIN = single('gain');

/** A level of a pure ratio, such as UCUM's bel, is a gain as well. */
function planGains(from: Unit, to: Unit): Stage | undefined {
  if (from.scale.type !== 'level' && to.scale.type !== 'level') return undefined;
  const [first, second] = [from, to].map(({ scale, measure: { dimension, magnitude } }) => {
    if (scale.type === 'level') return dimension.length === 0 && isOne(magnitude) ? scale.step : undefined;
    return samePowers(dimension, GAIN) ? magnitude : undefined;
  });
  return first && second && linear(divide(first, second));
}

function chainBetween(from: Unit, to: Unit, options: PlanOptions): BridgeChain {
  const { registry, using = [], isImplicit = false } = options;
  const via = isImplicit ? undefined : options.via;
  const direct: BridgeChain = { at: from.measure, inverts: false, bridges: [] };
  const fits = samePowers(from.dimension, to.dimension);
  const crossing: Crossing = { from, to, constant: (name) => constantOf(registry, name) };
  if (fits && via?.measure.dimension.length === 0) return weighted(direct, via, crossing);
  const byMatter = isImplicit ? undefined : chainByMatter(crossing, options.matter ?? {}, via);
  if (byMatter && !(byMatter instanceof EtalonError)) return byMatter;
  if (fits && !byMatter) return direct;
  const allowed = [...(via ? [through(via)] : []), ...new Set(using.map((name) => EQUIVALENCES[name]))];
  const chain = findChain(crossing, allowed) ?? findChain(crossing, [...allowed, ...CONVENTIONS]);
  if (chain && !(isImplicit && chain.inverts)) return chain;
  if (byMatter) throw byMatter;
  const complaint = options.complaint?.() ?? cannotConvert(from, to);
  throw dimensionMismatch(crossing, via ? `${complaint} via ${via.text.slice(0, 60)}` : complaint, options, allowed);
}

/** A `via` without dimension, such as 20 Sv/Gy or 1.1 USD/EUR, goes the way round that ends in the target's kind. */
function weighted(direct: BridgeChain, via: Via, crossing: Crossing): BridgeChain {
  const { kinds, currencies } = crossing.to.measure;
  const [chain, rival] = through(via)(direct.at, crossing)
    .map((bridge) => cross(direct, bridge))
    .filter(({ at }) => samePowers(at.kinds, kinds) && samePowers(at.currencies, currencies));
  if (chain && !rival) return chain;
  const detail =
    '`via` has no dimension, so nothing says whether to multiply or divide by it. Give it units, or use evaluate.';
  throw new EtalonError('AMBIGUOUS_INPUT', detail, { field: 'via' });
}

function constantOf(registry: Registry, name: string) {
  const meaning = registry.builtIn(name);
  if (!isVariable(meaning)) throw new TypeError(`${name} is no constant`);
  const { magnitude, dimension } = measureOf(meaning.quantity);
  return { measure: measure(magnitude, dimension), provenance: meaning.provenance };
}

function conventionCaveats(from: Measure, to: Measure): Caveat[] {
  if (!equivalentsIn(from).equals(equivalentsIn(to))) {
    return [
      assumed(
        'An equivalent is read as a mole of charge. Give the ion as `substance`, such as Ca2+, for moles of that.',
      ),
    ];
  }
  const first = exponentOf(from.kinds, 'calendar time');
  const second = exponentOf(to.kinds, 'calendar time');
  if (first === second || (first && second && compare(first, second) === 0)) return [];
  const message =
    'A year is taken as the Julian average of 365.25 days and a month as a twelfth of it, not as calendar ones. Give days to be exact.';
  return [assumed(message, { suggestions: ['d'] })];
}
