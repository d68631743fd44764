import { quote } from '../core/base/errors.js';
import { SUBUNITS } from '../core/catalog/currencies/subunits.js';
import { readDay } from '../core/money/days.js';
import { currencyNamed } from '../core/money/minor-units.js';
import { type Quotation, RateTable } from '../core/money/rate-table.js';
import { Rational } from '../core/numbers/rational.js';
import type { SourceEntry } from './config.js';
import type { Report } from './config-shape.js';

const CURRENCY_CODE = /^(?=.*[A-Z])[A-Z0-9][A-Z0-9_]{1,11}$/;
const DECIMAL = /^\d+(?:\.\d+)?(?:e[+-]?\d{1,3})?$/;
const LONGEST_RATE = 200;
/** Price feeds mark a minor unit by a small last letter. */
const LIKE_MINOR_UNIT = /^[A-Z]{2}[a-z]$/;
const WHOLE_OF = new Map(SUBUNITS.flatMap(({ code, symbols }) => symbols.map((symbol) => [symbol, code])));

/**
 * The code in capitals, or the symbol of a minor unit. Feeds carry codes outside ISO 4217, such as `BTC` and `USDT`,
 * so only the form is checked.
 */
export function currencyCode(text: string): string | undefined {
  const written = text.normalize('NFKC').trim();
  if (WHOLE_OF.has(written)) return written;
  const code = written.toUpperCase();
  return CURRENCY_CODE.test(code) && !LIKE_MINOR_UNIT.test(written) ? code : undefined;
}

/** Why `currencyCode` does not take a text. */
export const notACode = (text: string, example = 'USD'): string =>
  LIKE_MINOR_UNIT.test(text)
    ? `${quote(text)} may be a minor unit: give the rate of the whole currency, with its code in capitals`
    : `${quote(text)} is not a currency code, such as ${example}`;

/** Restates rates of pence or cents for their currency, unless the source `has` that currency's own. */
export function* inWholeUnits(
  quotations: Iterable<Quotation>,
  has: (whole: Omit<Quotation, 'rate'>) => boolean,
): Generator<Quotation> {
  const placesOf = (code: string) => currencyNamed(WHOLE_OF.get(code) ?? '')?.minorUnits ?? 0;
  for (const quotation of quotations) {
    const { day, base, quote, rate } = quotation;
    if (!WHOLE_OF.has(base) && !WHOLE_OF.has(quote)) {
      yield quotation;
      continue;
    }
    const whole = { day, base: WHOLE_OF.get(base) ?? base, quote: WHOLE_OF.get(quote) ?? quote };
    if (whole.base === whole.quote || has(whole)) continue;
    yield { ...whole, rate: `${Rational.parse(rate).over(Rational.decimal(1n, placesOf(quote) - placesOf(base)))}` };
  }
}

/** The number as a rate table takes it, with all its digits, if it is above zero. */
export function positiveDecimal(text: string): string | undefined {
  if (text.length > LONGEST_RATE) return undefined;
  const tidy = DECIMAL.test(text)
    ? text
    : text
        .trim()
        .toLowerCase()
        .replace(/^\+/, '')
        .replace(/^\./, '0.')
        .replace(/\.(?=e|$)/, '');
  return DECIMAL.test(tidy) && /^[0.]*[1-9]/.test(tidy) ? tidy : undefined;
}

/** The table of a source whose rates are written in the configuration. Paths are reported from the source. */
export function inlineTable({ base = '', date, values = {} }: SourceEntry, report: Report): RateTable {
  const day = readDay(date ?? '');
  if (date !== undefined && day === undefined) report(['date'], `${quote(date)} is not a date: write it as 2026-04-13`);

  const quotations = new Map<string, Quotation>();
  for (const [key, value] of Object.entries(values)) {
    const fault = (message: string) => report(['values', key], message);
    const code = currencyCode(key);
    const rate = positiveDecimal(String(value));
    if (!code) fault(notACode(key));
    else if (!rate) fault(`The rate must be a number above zero, written as 1234.5, not ${quote(String(value))}`);
    else if (quotations.has(code)) fault(`${code} is given twice: keep one`);
    else if (code !== base) quotations.set(code, { day: day ?? 0, base, quote: code, rate });
    else if (!/^1(?:\.0+)?$/.test(rate)) fault(`One ${base} cannot be ${rate} ${base}`);
  }
  const has = (whole: Pick<Quotation, 'base' | 'quote'>) => whole.base === base && quotations.has(whole.quote);
  return new RateTable(base ? inWholeUnits(quotations.values(), has) : []);
}
