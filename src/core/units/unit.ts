import { EtalonError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { abs } from '../numbers/integers.js';
import { MINUS_ONE, type Rational } from '../numbers/rational.js';
import { multiplyPowers, NO_POWERS, type Powers, raisePowers, samePowers, single } from '../powers.js';
import type { Dimension } from './dimension.js';
import { type Measure, multiplyMeasures, raiseMeasure, UNITY } from './measure.js';
import { type NamedUnit, RATIO, type Scale } from './named-unit.js';

const LARGEST_EXPONENT = BigInt(LIMITS.unitExponent);
const FINEST_ROOT = 1_000_000n;

/** A product of powers of named units. It keeps them as written: m·ft is not turned into m². */
export class Unit {
  static readonly ONE = new Unit(NO_POWERS);

  readonly factors: Powers<NamedUnit>;
  readonly scale: Scale;
  private knownMeasure: Measure | undefined;

  private constructor(factors: Powers<NamedUnit>) {
    this.factors = factors;
    this.scale = scaleOf(factors);
  }

  static of(named: NamedUnit): Unit {
    return new Unit(single(named));
  }

  /** Readings become differences here, since that is what they mean inside a compound unit. */
  static product(factors: Powers<NamedUnit>): Unit {
    for (const [{ symbol }, { n, d }] of factors) {
      if (abs(n) > LARGEST_EXPONENT * d || d > FINEST_ROOT) {
        const limit = `between -${LARGEST_EXPONENT} and ${LARGEST_EXPONENT}, with at most six decimal places`;
        throw new EtalonError('LIMIT_EXCEEDED', `The exponent of ${symbol} must lie ${limit}. Use a simpler one.`);
      }
    }
    return new Unit(asDifferences(factors));
  }

  get measure(): Measure {
    this.knownMeasure ??= this.factors.reduce(
      (product, [named, exponent]) => multiplyMeasures(product, raiseMeasure(named.measure, exponent)),
      UNITY,
    );
    return this.knownMeasure;
  }

  get dimension(): Dimension {
    return this.measure.dimension;
  }

  /** The named unit, if this is nothing more. */
  get sole(): NamedUnit | undefined {
    const [first] = this.factors;
    return this.factors.length === 1 && first?.[1].isOne ? first[0] : undefined;
  }

  get isOne(): boolean {
    return this.factors.length === 0;
  }

  /** Whether its zero is a convention, so that numbers in it cannot be added up or scaled. */
  get isReading(): boolean {
    return this.scale.type !== 'ratio' && this.scale.type !== 'difference';
  }

  get asDifference(): Unit {
    return this.scale.type === 'offset' ? Unit.of(this.scale.difference) : this;
  }

  times(other: Unit): Unit {
    if (other.isOne) return this;
    return this.isOne ? other : Unit.product(multiplyPowers(asDifferences(this.factors), asDifferences(other.factors)));
  }

  over(other: Unit): Unit {
    return this.times(other.raised(MINUS_ONE));
  }

  raised(exponent: Rational): Unit {
    return exponent.isOne || this.isOne ? this : Unit.product(raisePowers(this.factors, exponent));
  }

  equals(other: Unit): boolean {
    return samePowers(this.factors, other.factors);
  }
}

function asDifferences(factors: Powers<NamedUnit>): Powers<NamedUnit> {
  if (!factors.some(([{ scale }]) => scale.type === 'offset')) return factors;
  return factors.map(([named, exponent]) => [named.scale.type === 'offset' ? named.scale.difference : named, exponent]);
}

/** A level may be spread over other units, as in dBm/Hz, but has no powers and no products with its like. */
function scaleOf(factors: Powers<NamedUnit>): Scale {
  const [first] = factors;
  if (factors.length === 1 && first?.[1].isOne) return first[0].scale;
  const [special, another] = factors.filter(([{ scale }]) => scale.type === 'level' || scale.type === 'curve');
  if (!special) return RATIO;
  const [{ scale, symbol }, exponent] = special;
  if (scale.type === 'level' && exponent.isOne && !another) return scale;
  throw new EtalonError(
    'AFFINE_MISUSE',
    `${symbol} is not proportional to what it measures, so it cannot be part of this unit. Convert it to a plain unit first.`,
  );
}
