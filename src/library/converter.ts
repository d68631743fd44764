import type { TObject } from '@sinclair/typebox';
import { lazy } from '../core/base/lazy.js';
import { createRegistry, type Registry } from '../core/index.js';
import { CALLS, type Call } from '../schema/calls.js';
import { toConfiguration } from '../schema/config-plan.js';
import { validator } from '../schema/validate.js';
import type { Converter, ConverterConfig } from './types.js';

const clock = () => Date.now();

function converterOn(registry: () => Registry): Converter {
  const operations = Object.entries<Call<TObject, unknown>>(CALLS).map(([name, { input, run }]) => {
    const checked = validator(input, 'json');
    const answer = (request: unknown = {}) => run(registry(), checked(request), clock);
    return [name, answer];
  });
  return Object.fromEntries(operations);
}

/**
 * Every operation of the API, with your own dimensions, units, systems and rates beside the built-in units.
 * Keep the converter, since it holds the compiled plans.
 * @throws {ConfigurationError} with every fault of `config`.
 */
export function createConverter(config: ConverterConfig = {}): Converter {
  const registry = createRegistry(toConfiguration(config));
  return converterOn(() => registry);
}

const builtIn = converterOn(lazy(createRegistry));

/**
 * Converts a value to another unit: `convert({ value: 5, from: 'km', to: 'mi' })`.
 * @throws {EtalonError}
 */
export const convert: Converter['convert'] = builtIn.convert;

/**
 * Works out a formula of quantities: `evaluate({ expression: '2 N * 2 m' })`.
 * @throws {EtalonError}
 */
export const evaluate: Converter['evaluate'] = builtIn.evaluate;
