import { BoundedCache } from '../bounded-cache.js';
import { lazy } from '../lazy.js';
import { identifierOf } from '../notations/cldr/write.js';
import type { WritingOptions } from '../options.js';
import type { Unit } from '../units/unit.js';
import { readLocale } from './locale.js';
import { LocalNumbers } from './locale-numbers.js';
import { type Amount, plainTextWriter, suffixOf, type TextWriter, unitWords } from './text.js';

type Display = 'long' | 'short';

const LISTS_A_GENERATION = 32;

const lists = new BoundedCache<Intl.ListFormat>(LISTS_A_GENERATION);
const unitsOfIntl = lazy(() => new Set(Intl.supportedValuesOf('unit')));

/** Writes in the locale where `Intl` can, and in our own words where it cannot. */
export function localeTextWriter(tag: string, options: WritingOptions): TextWriter {
  const locale = readLocale(tag).supported;
  if (locale === undefined) return plainTextWriter(options);
  const { style } = options;
  const display = style === 'name' ? 'long' : 'short';
  const bare = new LocalNumbers(locale);
  const byUnit = new WeakMap<Unit, LocalNumbers | undefined>();

  const write = (amount: Amount): string => {
    const { unit, plain } = amount;
    if (style !== 'base' && !byUnit.has(unit)) byUnit.set(unit, numbersWithUnit(locale, unit, display));
    const withUnit = byUnit.get(unit);
    if (withUnit && plain !== undefined) return withUnit.write(plain);
    const value = amount.short((number) => bare.write(number));
    return withUnit ? withUnit.writeAround(value) : value + suffixOf(unitWords(amount, style));
  };
  return (amounts) => {
    const parts = amounts.map(write);
    return parts.length > 1 ? listFormat(locale, display).format(parts) : parts.join('');
  };
}

/** `Intl` knows currencies, some 45 units, and one of those per another. */
function numbersWithUnit(locale: string, unit: Unit, display: Display): LocalNumbers | undefined {
  const identifier = identifierOf(unit)?.replaceAll('-person', '') ?? '';
  const currency = /^curr-([a-z]{3})$/.exec(identifier)?.[1]?.toUpperCase();
  if (currency) {
    const currencyDisplay = display === 'long' ? 'name' : 'symbol';
    const numbers = new LocalNumbers(locale, { style: 'currency', currency, currencyDisplay });
    return display === 'long' && numbers.word === currency ? undefined : numbers;
  }
  const sides = identifier.split('-per-');
  if (!sides.every((side) => unitsOfIntl().has(side))) return undefined;
  return new LocalNumbers(locale, { style: 'unit', unit: identifier, unitDisplay: display });
}

function listFormat(locale: string, style: Display): Intl.ListFormat {
  const key = `${locale} ${style}`;
  let list = lists.get(key);
  if (!list) {
    list = new Intl.ListFormat([locale, 'en'], { type: 'unit', style });
    lists.set(key, list);
  }
  return list;
}
