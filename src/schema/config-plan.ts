import { quote } from '../core/base/errors.js';
import {
  type Configuration,
  ConfigurationError,
  type ConfigurationFault,
  type ConfiguredUnit,
} from '../core/load/configuration.js';
import { ConfigFile, type UnitEntry } from './config.js';
import { conform, type Report } from './config-shape.js';
import { type OutsidePlanner, planSource, type SourcePlan } from './config-sources.js';

/** What can be made of a configuration without I/O. Where there are faults, the rest holds the sound parts. */
export interface ConfigPlan<Outside> {
  readonly definitions: Omit<Configuration, 'rates'>;
  /** Each with its place in the `rates` list. */
  readonly sources: readonly (SourcePlan<Outside> & { readonly index: number })[];
  readonly cache: string | undefined;
  readonly faults: readonly ConfigurationFault[];
}

export function planWith<Outside>(plain: unknown, planOutside: OutsidePlanner<Outside>): ConfigPlan<Outside> {
  const faults: ConfigurationFault[] = [];
  const report: Report = (path, message) => faults.push({ path, message });
  const {
    dimensions,
    units = {},
    substances = {},
    systems = {},
    rates = [],
    cache,
  } = conform(ConfigFile, plain, report) ?? {};

  const names = new Set<string>();
  const sources = rates.flatMap((entry, index) => {
    const inSource: Report = (path, message) => report(['rates', index, ...path], message);
    if (names.has(entry.name)) inSource(['name'], `Another source is already named ${quote(entry.name)}`);
    names.add(entry.name);
    const source = planSource(entry, inSource, planOutside);
    return source ? [{ ...source, index }] : [];
  });

  const definitions = {
    dimensions,
    units: mapValues(units, configuredUnit),
    substances: mapValues(substances, ({ aliases = [], properties = [], ...rest }) => ({
      ...rest,
      aliases: withoutHoles(aliases),
      properties: withoutHoles(properties),
    })),
    systems: mapValues(systems, withoutHoles),
  };
  return { definitions, sources, cache, faults };
}

/** For use in process, where rates are inline. Throws a ConfigurationError with every fault of shape and rates. */
export function toConfiguration(plain: unknown): Configuration {
  const { definitions, sources, faults } = planWith<never>(plain, ({ file }, report) => {
    const kind = file === undefined ? 'url' : 'file';
    return void report([kind], `Only the service reads a ${kind}: give the rates as "values"`);
  });
  if (faults.length > 0) throw new ConfigurationError(faults);
  return {
    ...definitions,
    rates: sources.map(({ name, maxAge, lookBack, table }) => ({ name, maxAge, lookBack, table })),
  };
}

function configuredUnit(entry: string | number | UnitEntry): ConfiguredUnit {
  if (typeof entry !== 'object') return { definition: String(entry) };
  const { definition, aliases, prefixes } = entry;
  return {
    ...entry,
    definition: String(definition),
    ...(aliases && { aliases: withoutHoles(aliases) }),
    ...(Array.isArray(prefixes) && { prefixes: withoutHoles(prefixes) }),
  };
}

const withoutHoles = <Item>(items: readonly Item[]): Item[] => Object.values(items);

function mapValues<From, To>(record: Record<string, From>, change: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}
