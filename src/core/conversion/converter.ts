import type { Scope } from '../evaluation/scope.js';
import type { MoneyOptions, Rate } from '../money/exchange.js';
import type { Digits } from '../numbers/digits.js';
import { expand } from '../numbers/expansion.js';
import { ONE, Rational } from '../numbers/rational.js';
import type { Options } from '../options.js';
import { localeTextWriter } from '../output/locale-text.js';
import { splitMixed } from '../output/mixed.js';
import { nearestDouble, type Result } from '../output/result.js';
import { stepsOf, type Workings } from '../output/steps.js';
import { type Amount, plainTextWriter, type TextWriter } from '../output/text.js';
import { writeValue } from '../output/written-value.js';
import { type Plan, stagesOf } from '../plans/plan.js';
import { applyStages } from '../plans/stages.js';
import type { Unit } from '../units/unit.js';
import { writeNames, writeSymbols } from '../units/write.js';
import { orderedPart, realPart, type Value } from '../values/value.js';
import { assumed } from '../warnings.js';
import type { Destination } from './destination.js';
import type { Passage } from './passage.js';
import type { Route } from './route.js';
import { systemUnit } from './system-unit.js';

const UNDECIDED = assumed(
  'The result agrees with zero as far as it was computed, over 200 digits, and is taken to be zero.',
);

/** A compiled request: everything but the value and the day. Single, bulk, REST and GraphQL conversions all use one. */
export class Converter {
  /** The route of every value, unless the value chooses it. */
  readonly route: Route | undefined;
  /** What follows the number in `input`. */
  readonly inputUnit: string;
  /** Reading the request took rates, so it holds for one day only. */
  readonly isPerishable: boolean;
  /** A plain decimal needs nothing but the fast map and the route's words. */
  private readonly isPlain: boolean;
  private readonly writeText: TextWriter;
  private readonly rates: readonly Rate[];
  private readonly workings: Pick<Workings, 'named' | 'plans'> | undefined;
  private readonly inBaseUnits: ((unit: Unit) => { unit: Unit; plan: Plan }) | undefined;

  constructor(
    private readonly destination: Destination,
    scope: Scope,
    options: Options,
  ) {
    const { explain, locale, style = 'symbol' } = options;
    const route = destination.route.seal(scope);
    const names = writeNames(route.from);
    this.route = destination.choose ? undefined : route;
    this.inputUnit = names && ` ${names}`;
    this.rates = scope.rates;
    this.isPerishable = scope.rates.length > 0;
    this.isPlain =
      !explain && locale === undefined && style === 'symbol' && route.target.length === 1 && !this.isPerishable;
    this.writeText = locale === undefined ? plainTextWriter(options) : localeTextWriter(locale, options);
    this.workings = explain ? { named: scope.provenances(), plans: scope.plans } : undefined;
    this.inBaseUnits = style === 'base' ? baseUnitsIn(scope) : undefined;
  }

  /** The hot path. Undefined means that the value or the request needs `convert`. */
  convertPlain(text: string, money: () => MoneyOptions): Result | undefined {
    const { route } = this;
    if (!route || !this.isPlain) return undefined;
    const passage = route.on(money);
    const digits = passage.fast?.apply(text, route.format.reach);
    return digits && plainResult(digits, text + this.inputUnit, route, passage);
  }

  routeFor(value: Value, money: () => MoneyOptions): Route {
    const { route, choose } = this.destination;
    return choose?.((each) => realPart(applyStages(each.on(money).stages, value))) ?? route;
  }

  convert(value: Value, input: string, money: () => MoneyOptions): Result {
    const route = this.routeFor(value, money);
    const passage = route.on(money);
    const converted = applyStages(passage.stages, value);
    if (this.isPlain && route.target.length === 1 && converted instanceof Rational) {
      return plainResult(expand(converted, route.format.reach), input, route, passage);
    }
    const isMixed = route.target.length > 1;
    // Of a mixed unit the parts are the result, so `lossless` speaks of them and not of their total.
    const {
      short,
      plain,
      isUndecided,
      value: written,
      exact,
      extras,
    } = writeValue(converted, isMixed ? route.format.lossy : route.format);
    const parts = isMixed ? splitMixed(orderedPart(converted, 'A mixed unit'), route.sizes, route.format) : undefined;
    const amounts = this.inBaseUnits
      ? [this.baseAmount(converted, route, this.inBaseUnits)]
      : route.shown.map((unit, index): Amount => {
          const part = parts?.[index]?.short;
          return part === undefined
            ? { unit, plain, short }
            : { unit, plain: part, short: (localise) => localise(part) };
        });
    const result: Result = {
      value: written,
      number: nearestDouble(written),
      unit: route.label,
      unitName: route.unitName,
      exact,
      dimension: route.dimension,
      input,
      text: this.writeText(amounts),
      warnings: isUndecided ? [...passage.warnings, UNDECIDED] : passage.warnings,
    };
    if (parts) result.parts = parts.map((part, index) => ({ value: part.value, unit: route.labels[index] ?? '' }));
    return Object.assign(result, extras, this.sourcesOf(route, passage));
  }

  private baseAmount(
    value: Value,
    { target, format }: Route,
    inBaseUnits: NonNullable<Converter['inBaseUnits']>,
  ): Amount {
    const { unit, plan } = inBaseUnits(target[0]);
    const { short, plain } = writeValue(applyStages(stagesOf(plan, ONE), value), format.lossy);
    return { unit, short, plain };
  }

  /** The rates that a passage rests on, and under `explain` its steps. */
  sourcesOf(route: Route, { stages, rates: own = [] }: Passage): Pick<Result, 'rates' | 'steps'> {
    const rates = this.isPerishable
      ? [...new Map([...this.rates, ...own].map((rate) => [JSON.stringify(rate), rate])).values()]
      : own;
    const sources = rates.length > 0 ? { rates } : {};
    if (!this.workings) return sources;
    const ends = [route.from, ...route.target].flatMap(({ factors }) =>
      factors.flatMap(([{ provenance }]) => provenance ?? []),
    );
    const steps = stepsOf({
      named: [...this.workings.named, ...ends],
      plans: [...this.workings.plans, route.plan],
      rates,
      stages,
      from: writeSymbols(route.from),
      to: writeSymbols(route.target[0]),
    });
    return { ...sources, steps };
  }
}

/** The result when the value is rational and no option dresses it up. */
function plainResult(digits: Digits, input: string, route: Route, { warnings, rates }: Passage): Result {
  const { format } = route;
  const value = format.write(digits);
  const result: Result = {
    value,
    number: nearestDouble(value),
    unit: route.label,
    unitName: route.unitName,
    exact: !format.loses(digits),
    dimension: route.dimension,
    input,
    text: format.writeShort(digits, value) + route.suffix,
    warnings,
  };
  if (rates) result.rates = rates;
  return result;
}

function baseUnitsIn(scope: Scope) {
  const { registry } = scope;
  const bare = registry.catalogue.system('si').withoutNamedUnits;
  return (from: Unit) => {
    const unit = systemUnit(bare, from, registry);
    return { unit, plan: scope.implicitPlan(from, unit) };
  };
}
