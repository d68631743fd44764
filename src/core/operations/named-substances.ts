import { attempt, EtalonError } from '../base/errors.js';
import type { InputOptions } from '../base/options.js';
import { startWork } from '../base/work.js';
import { readUnit } from '../conversion/destination.js';
import { findSubstance } from '../evaluation/find-substance.js';
import { readRequest } from '../evaluation/request-scope.js';
import type { Scope } from '../evaluation/scope.js';
import { inLanguage } from '../languages/index.js';
import type { Registry } from '../registry/registry.js';
import { type Substance, substancesIn } from '../units/substance.js';

/** Which substance a table's text speaks of. Each gives its usual name, or undefined if there is none. */

function nameOf(snapshot: Registry, options: InputOptions, find: (scope: Scope) => Substance | undefined) {
  startWork();
  const found = attempt(() => readRequest(inLanguage(snapshot, options), options, 'ignored', find));
  return found instanceof EtalonError ? undefined : found?.name;
}

export const substanceNamed = (registry: Registry, options: InputOptions, text: string): string | undefined =>
  nameOf(registry, options, (scope) => findSubstance(text, scope));

export const substanceInUnit = (registry: Registry, options: InputOptions, unit: string): string | undefined =>
  nameOf(registry, options, (scope) => substancesIn(readUnit('from', unit, options.notation, scope))[0]);
