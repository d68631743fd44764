import { EtalonError } from '../errors.js';
import type { Scope } from '../evaluation/scope.js';
import { exchange, type MoneyOptions, type Rate } from '../money/exchange.js';
import { minorUnitsOf } from '../money/minor-units.js';
import { NOTATIONS } from '../notations/index.js';
import { inCatalogue } from '../notations/ucum/catalogue-twin.js';
import { formatFor, type NumberFormat } from '../numbers/format.js';
import { LinearMap } from '../numbers/linear-map.js';
import { ONE, Rational } from '../numbers/rational.js';
import { compare, type Real } from '../numbers/real.js';
import type { Options } from '../options.js';
import { suffixOf } from '../output/text.js';
import { type Plan, stagesOf } from '../plans/plan.js';
import type { Stage } from '../plans/stages.js';
import type { RateSource } from '../registry/configuration.js';
import type { Unit } from '../units/unit.js';
import { describeUnit, describeUnitDimension, writeNames, writeSymbols } from '../units/write.js';
import { toWarnings, type Warning } from '../warnings.js';

/** One unit, or the parts of a mixed unit from the largest down. */
export type Target = readonly [Unit, ...Unit[]];

/** A route with a day's rates applied. */
export interface Passage {
  readonly stages: readonly Stage[];
  /** The same stages for plain decimals, where they are linear and rational. */
  readonly fast: LinearMap | undefined;
  readonly rates: readonly Rate[] | undefined;
  readonly warnings: readonly Warning[];
}

const NO_WARNINGS: readonly Warning[] = Object.freeze([]);

/** A plan from one unit to one target, with every word of its results that does not depend on the value. */
export class Route {
  readonly plan: Plan;
  /** Each part in `toNotation`. */
  readonly labels: readonly string[];
  /** The size of each part in the first. */
  readonly sizes: readonly Real[];
  readonly label: string;
  readonly unitName: string;
  readonly dimension: string;
  /** Each part as `text` has it: people read lb, whatever the notation calls it. */
  readonly shown: readonly Unit[];
  readonly suffix: string;
  readonly format: NumberFormat;
  private readonly sources: readonly RateSource[];
  private warnings = NO_WARNINGS;
  private fixed: Passage | undefined;

  /** `typed` is the caller's own text for the target, where that is the only way to write it. */
  constructor(
    readonly from: Unit,
    readonly target: Target,
    scope: Scope,
    options: Options,
    typed?: string,
  ) {
    const [unit] = target;
    this.plan = scope.plan(from, unit);
    this.sizes = target.length === 1 ? [ONE] : sizesOf(target, scope);
    this.labels = target.map((part) => (target.length === 1 ? typed : undefined) ?? write(part, scope, options));
    this.label = this.labels[0] ?? '';
    this.unitName = writeNames(unit);
    this.dimension = describeUnitDimension(unit);
    this.shown = target.map((part) => inCatalogue(part, scope.registry) ?? part);
    this.suffix = unit.isOne ? '' : suffixOf(writeSymbols(this.shown[0] ?? unit));
    this.format = formatFor(options.minorUnits ? { ...options, decimals: minorUnitsOf(unit) } : options);
    this.sources = scope.registry.rates;
  }

  /** Adds what reading the request assumed. It comes last, since under `strict` that is an error and no misfit. */
  seal(scope: Scope): this {
    const warnings = toWarnings([...scope.caveats, ...this.plan.caveats], scope.options.strict);
    this.warnings = warnings.length > 0 ? Object.freeze(warnings) : NO_WARNINGS;
    return this;
  }

  get needsRates(): boolean {
    return this.plan.currencies.length > 0;
  }

  on(money: () => MoneyOptions): Passage {
    if (!this.needsRates) {
      this.fixed ??= {
        stages: this.plan.before,
        fast: fastMap(this.plan.before),
        rates: undefined,
        warnings: this.warnings,
      };
      return this.fixed;
    }
    const { factor, rates, warnings } = exchange(this.sources, this.plan.currencies, money());
    const stages = stagesOf(this.plan, factor);
    return { stages, fast: fastMap(stages), rates, warnings: [...this.warnings, ...warnings] };
  }
}

function fastMap(stages: readonly Stage[]): LinearMap | undefined {
  const [first] = stages;
  const floor = first?.type === 'floor' ? first.least : undefined;
  const only = stages.length === (floor ? 2 : 1) ? stages.at(-1) : undefined;
  if (only?.type !== 'linear' || !(only.factor instanceof Rational && only.offset instanceof Rational))
    return undefined;
  if (!floor) return new LinearMap(only.factor, only.offset);
  return floor instanceof Rational
    ? new LinearMap(only.factor, only.offset, Number(floor.n) / Number(floor.d))
    : undefined;
}

function sizesOf(target: Target, scope: Scope): Real[] {
  const [first] = target;
  const sizes = target.map((part) => {
    const complaint = () => `A mixed unit cannot join ${describeUnit(first)} and ${describeUnit(part)}`;
    const { before, currencies } = scope.plan(part, first, { isImplicit: true, complaint, mode: undefined });
    const [stage] = before;
    if (part.isReading || stage?.type !== 'linear' || currencies.length > 0) {
      throw new EtalonError(
        'AFFINE_MISUSE',
        `${writeSymbols(part)} has no fixed size, so it cannot be part of a mixed unit. Choose one unit.`,
      );
    }
    return stage.factor;
  });
  if (sizes.every((size, index) => index === 0 || compare(size, sizes[index - 1] ?? size) < 0)) return sizes;
  throw new EtalonError(
    'INVALID_REQUEST',
    'Write the parts of a mixed unit from the largest to the smallest, as in ft+in.',
  );
}

function write(unit: Unit, scope: Scope, { notation = 'default', toNotation = notation }: Options): string {
  const written = NOTATIONS[toNotation].write(unit, scope);
  if (written !== undefined) return written;
  throw new EtalonError(
    'INVALID_REQUEST',
    `The ${toNotation} notation cannot write ${writeNames(unit)}. Give to, or another toNotation.`,
    {
      field: 'toNotation',
    },
  );
}
