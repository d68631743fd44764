import { attempt, EtalonError, either } from '../errors.js';
import type { Scope } from '../evaluation/scope.js';
import { lazy } from '../lazy.js';
import { NOTATIONS } from '../notations/index.js';
import type { Real } from '../numbers/real.js';
import type { Options } from '../options.js';
import { samePowers } from '../powers.js';
import { Unit } from '../units/unit.js';
import { climb, prefixLadder } from './prefix-ladder.js';
import { asTarget, Route, type Target } from './route.js';
import { systemUnit } from './system-unit.js';
import { byUsage } from './usage.js';

/** Where values go: along one route, or along the one that suits each value. */
export interface Destination {
  readonly route: Route;
  readonly choose?: (amountBy: (route: Route) => Real) => Route;
}

export function checkTargetOptions({ to, system, prefix, usage }: Options, needsOne: boolean): void {
  const choosers: string[] = [];
  if (to !== undefined) choosers.push('to');
  if (system !== undefined) choosers.push('system');
  if (usage !== undefined) choosers.push('usage', ...(prefix === undefined ? [] : ['prefix']));
  if (choosers.length > 1) {
    throw new EtalonError('INVALID_REQUEST', `${either(choosers, 'and')} each choose the unit. Give only one.`, {
      field: choosers[1],
    });
  }
  if (needsOne && choosers.length === 0 && prefix === undefined) {
    throw new EtalonError(
      'INVALID_REQUEST',
      'to is missing. Give the unit to convert to, or let system, prefix or usage choose it.',
      { field: 'to' },
    );
  }
}

export function readUnits(field: string, text: string, notation: Options['notation'], scope: Scope): Target {
  return scope.within(field, text, () => {
    const units = NOTATIONS[notation ?? 'default'].read(text, scope);
    return asTarget(scope.options.mode === 'relative' ? units.map((unit) => unit.asDifference) : units);
  });
}

export function readUnit(field: string, text: string, notation: Options['notation'], scope: Scope): Unit {
  const units = readUnits(field, text, notation, scope);
  if (units.length === 1) return units[0];
  throw new EtalonError(
    'SYNTAX_ERROR',
    `${field} cannot be a mixed unit. Give one unit, or a value with its units, as in 5 ft 11 in.`,
    {
      field,
      span: { start: 0, end: text.length },
    },
  );
}

/** A query string turns + into a space, so a product that fits only as a mixed unit is one. */
export function routeTo(from: Unit, target: Target, scope: Scope, options: Options, typed?: string): Route {
  const { factors, dimension } = target[0];
  const mayBeMixed =
    target.length === 1 &&
    factors.length > 1 &&
    !samePowers(from.dimension, dimension) &&
    factors.every(
      ([{ measure }, exponent]) =>
        exponent.isOne && samePowers(measure.dimension, factors[0]?.[0].measure.dimension ?? []),
    );
  const mixed =
    mayBeMixed && attempt(() => new Route(from, asTarget(factors.map(([named]) => Unit.of(named))), scope, options));
  return mixed instanceof Route ? mixed : new Route(from, target, scope, options, typed);
}

/** `natural` is the route to take when no option names or chooses a unit. */
export function destinationOf(from: Unit, scope: Scope, options: Options, natural?: Route): Destination {
  const { to, system, prefix, usage, notation, toNotation = notation ?? 'default' } = options;
  if (usage !== undefined) return byUsage(from, usage, scope, options);
  let route: Route;
  if (to !== undefined) {
    const target = readUnits('to', to, toNotation, scope);
    const typed = toNotation === 'default' || options.mode === 'relative' ? undefined : to.trim();
    route = scope.within('to', to, () => routeTo(from, target, scope, options, typed));
  } else if (system !== undefined) {
    const unit = systemUnit(scope.registry.system(system), from, scope.registry);
    route = new Route(from, [options.mode === 'relative' ? unit.asDifference : unit], scope, options);
  } else {
    route = natural ?? new Route(from, [from], scope, options);
  }
  return prefix === undefined || route.target.length > 1 ? { route } : byPrefix(route, scope, options, prefix);
}

function byPrefix(route: Route, scope: Scope, options: Options, style: NonNullable<Options['prefix']>): Destination {
  const ladder = prefixLadder(route.target[0], style);
  const routes = ladder.map(({ unit }) => lazy(() => new Route(route.from, [unit], scope, options).seal(scope)));
  return { route, choose: (amountBy) => routes[climb(ladder, amountBy(route), route.format) ?? -1]?.() ?? route };
}
