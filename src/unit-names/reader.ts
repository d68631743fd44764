import { lazy } from '../core/base/lazy.js';
import { languageOf } from '../core/languages/language.js';
import type { UnitNameReader } from '../core/output/locale-names.js';
import { writerOf } from '../core/output/locale-units.js';
import { type CldrUnits, condense } from './condense.js';
import { gather } from './gather.js';

/** Reads names from CLDR's units.json files. `read` is given only locales that `has` accepts, and so no caller's text. */
export function readerOf(has: (locale: string) => boolean, read: (locale: string) => Buffer): UnitNameReader {
  const unitsOf = (locale: string): CldrUnits => {
    // Locales with the same units may share a file, which then bears the name of one of them.
    const { main } = JSON.parse(`${read(locale)}`);
    return main[`${Object.keys(main)}`].units;
  };
  const root = lazy(() => unitsOf('und'));
  return (candidates) => {
    const locale = candidates.find(has);
    if (locale === undefined) return undefined;
    return {
      locale,
      toWrite: () => writerOf(condense(locale, unitsOf(locale), root().long)),
      toRead: () => languageOf(locale, gather(unitsOf(locale), root())),
    };
  };
}
