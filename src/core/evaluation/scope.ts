import { EtalonError } from '../base/errors.js';
import { newList } from '../base/new-list.js';
import { exchange, type Rate } from '../money/exchange.js';
import type { MoneyOptions } from '../money/money-options.js';
import { ONE } from '../numbers/rational.js';
import { type Plan, type PlanOptions, planConversion, stagesOf } from '../plans/plan.js';
import { applyStages } from '../plans/stages.js';
import type { Unit } from '../units/unit.js';
import type { Value } from '../values/value.js';
import { type NameSettings, Names } from './names.js';

export interface ScopeSettings extends NameSettings {
  /** Which rates apply. They are `ignored` where only dimensions matter, and `refused` in a lasting definition. */
  readonly money: MoneyOptions | 'ignored' | 'refused';
}

/** One trial at reading a request: its names, and the conversions that its formulas make on the way. */
export class Scope extends Names {
  readonly rates: Rate[] = newList();
  readonly plans: Plan[] = newList();
  /** Filled in as the request's options are read. */
  readonly planOptions: { -readonly [Name in keyof PlanOptions]: PlanOptions[Name] };
  private readonly money: ScopeSettings['money'];

  constructor(settings: ScopeSettings) {
    super(settings);
    const { registry, options, money } = settings;
    this.money = money;
    this.planOptions = { registry, using: options.using, mode: options.mode, isComputed: false };
  }

  plan(from: Unit, to: Unit): Plan {
    const plan = planConversion(from, to, this.planOptions);
    if (this.labels.isScaled && plan.bridges.some(({ changesSubstance }) => changesSubstance)) {
      this.assume(
        'The factor between the two substances is applied besides the number in the formula. If that number is the same factor, leave it out.',
      );
    }
    return plan;
  }

  /** For a conversion that a formula needs and did not ask for. `complaint` is how its error starts. */
  implicitPlan(from: Unit, to: Unit, complaint?: () => string): Plan {
    const { registry, using, ambient } = this.planOptions;
    return planConversion(from, to, { registry, using, ambient, isImplicit: true, complaint });
  }

  apply(plan: Plan, value: Value): Value {
    this.plans.push(plan);
    for (const caveat of plan.caveats) this.caveats.push(caveat);
    const money = plan.currencies.length > 0 ? this.exchange(plan) : undefined;
    if (money) {
      this.caveats.push(...money.warnings);
      this.rates.push(...money.rates);
    }
    return applyStages(stagesOf(plan, money?.factor ?? ONE), value);
  }

  private exchange({ currencies }: Plan) {
    if (this.money === 'refused') {
      throw new EtalonError(
        'RATE_UNAVAILABLE',
        'A definition cannot mix currencies, since their rates change. Use one currency.',
      );
    }
    return this.money === 'ignored' ? undefined : exchange(this.registry.rates, currencies, this.money);
  }
}
