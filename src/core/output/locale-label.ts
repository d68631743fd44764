import { readTrustedUnit } from '../evaluation/trusted.js';
import { builtInRegistry } from '../load/built-in.js';
import type { NamedUnit } from '../units/named-unit.js';
import { Unit } from '../units/unit.js';
import { readLocale } from './locale.js';
import { wordingOf } from './locale-names.js';
import { fill, formOf, wordIn } from './locale-patterns.js';

/** A unit's name in the singular, or undefined where CLDR has none in the language. */
export type LocalNamer = (named: NamedUnit) => string | undefined;

/** CLDR knows sqm and cuft as m^2 and ft^3. */
function asPower({ provenance }: NamedUnit): Unit | undefined {
  const { definition = '' } = provenance ?? {};
  return /^(?:[cmk]?m|in|ft|yd|mi)\^[23]$/.test(definition)
    ? readTrustedUnit(definition, builtInRegistry())
    : undefined;
}

export function localNamer(tag: string): LocalNamer {
  const locale = readLocale(tag).supported;
  // Our English names say which gallon is meant, and CLDR's do not.
  if (locale === undefined || /^en\b/.test(locale)) return () => undefined;
  return (named) => {
    const wording = wordingOf(asPower(named) ?? Unit.of(named), locale, 'long');
    if (!wording) return undefined;
    const { numbers, name, per } = wording;
    const singular = formOf(name, 'one');
    return wordIn(fill(per, numbers?.singular ?? (singular.includes('{0}') ? singular : name.other)));
  };
}
