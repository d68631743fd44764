import { BoundedCache } from '../base/bounded-cache.js';
import { lazy } from '../base/lazy.js';
import type { WritingOptions } from '../base/options.js';
import { identifierOf } from '../notations/cldr/write.js';
import type { Unit } from '../units/unit.js';
import { readLocale } from './locale.js';
import { type Display, type Wording, wordingOf } from './locale-names.js';
import { LocalNumbers, moneyNumbers } from './locale-numbers.js';
import { BARE, fill, formOf, NUMBER } from './locale-patterns.js';
import { type Amount, plainTextWriter, suffixOf, type TextWriter, unitWords } from './text.js';

const LISTS_A_GENERATION = 32;

const lists = new BoundedCache<Intl.ListFormat>(LISTS_A_GENERATION);
const unitsOfIntl = lazy(() => new Set(Intl.supportedValuesOf('unit')));

/** Writes in the locale where CLDR or `Intl` can, and in our own words where neither can. */
export function localeTextWriter(tag: string, options: WritingOptions): TextWriter {
  const locale = readLocale(tag).supported;
  if (locale === undefined) return plainTextWriter(options);
  const { style } = options;
  const display = style === 'name' ? 'long' : 'short';
  const bare = new LocalNumbers(locale);
  const byUnit = new WeakMap<Unit, Wording | undefined>();

  const write = (amount: Amount): string => {
    const { unit, plain } = amount;
    if (style !== 'base' && !byUnit.has(unit)) {
      byUnit.set(unit, wordingOf(unit, locale, display) ?? wordingOfIntl(unit, locale, display));
    }
    const wording = byUnit.get(unit);
    const inDigits = () => amount.short((number) => bare.write(number));
    if (!wording) return inDigits() + suffixOf(unitWords(amount, style));
    const { numbers = bare, name, per } = wording;
    const value = plain === undefined ? numbers.writeAround(inDigits()) : numbers.write(plain);
    const form = formOf(name, plain === undefined ? 'other' : bare.pluralOf(plain));
    // Arabic says "one metre" and "two metres" without a numeral.
    return fill(per, fill(form.includes(NUMBER) ? form : name.other, value));
  };
  return (amounts) => {
    const parts = amounts.map(write);
    return parts.length > 1 ? listFormat(locale, display).format(parts) : parts.join('');
  };
}

/** All that a bundle has: `Intl` knows currencies, some 45 units, and one of those per another. */
function wordingOfIntl(unit: Unit, locale: string, display: Display): Wording | undefined {
  const identifier = identifierOf(unit)?.replaceAll('-person', '') ?? '';
  const currency = /^curr-([a-z]{3})$/.exec(identifier)?.[1]?.toUpperCase();
  let numbers = currency ? moneyNumbers(locale, currency, display) : undefined;
  if (identifier.split('-per-').every((side) => unitsOfIntl().has(side))) {
    numbers = new LocalNumbers(locale, { style: 'unit', unit: identifier, unitDisplay: display });
  }
  return numbers && { numbers, name: BARE, per: NUMBER };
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
