import { type Day, readDay } from '../../core/money/days.js';
import { monthNamed } from './months.js';

export type DateOrder = 'day-first' | 'month-first';

/** The day that a text names under each order. Spellings that leave no doubt name the same day under both. */
export type DateReadings = Readonly<Record<DateOrder, Day | undefined>>;

const LONGEST_DATE = 60;
const TIME_OF_DAY = /(?:T|,?\s+)\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?\s*(?:[ap]m)?\s*(?:Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;
const FILLERS = /(?<=\d)(?:st|nd|rd|th|er)\b|\b(?:of|de)\b|[年月日]/gi;
const COMPACT = /^(\d{4})(\d\d)(\d\d)$/;
const NO_DATE: DateReadings = { 'day-first': undefined, 'month-first': undefined };

/** Reads `2026-04-13`, `20260413`, `13 April 2026`, `Apr 13, 2026`, `13.04.2026`, `4/13/26` and their like. */
export function dateReadings(text: string): DateReadings {
  const iso = readDay(text);
  if (iso !== undefined) return certain(iso);
  if (text.length > LONGEST_DATE) return NO_DATE;
  const date = text.normalize('NFKC').trim().replace(TIME_OF_DAY, '').replace(WEEKDAY, '').replace(FILLERS, ' ');
  const parts = COMPACT.exec(date)?.slice(1) ?? date.match(/\d+|\p{L}+/gu) ?? [];
  const [first, second, third] = parts;
  if (!first || !second || !third || parts.length > 3) return NO_DATE;
  if (/^\d{4}$/.test(first)) return certain(dayOf(first, second, third));
  if (isWord(second)) return certain(dayOf(third, second, first));
  if (isWord(first)) return certain(dayOf(third, first, second));
  return { 'day-first': dayOf(third, second, first), 'month-first': dayOf(third, first, second) };
}

/** The order that a date proves its column to have, as `13/04/2026` does. */
export function orderShownBy(readings: DateReadings): DateOrder | undefined {
  if (readings['day-first'] === undefined) return readings['month-first'] === undefined ? undefined : 'month-first';
  return readings['month-first'] === undefined ? 'day-first' : undefined;
}

const certain = (day: Day | undefined): DateReadings => ({ 'day-first': day, 'month-first': day });

const isWord = (part: string) => /^\D/.test(part);

function dayOf(year: string, month: string, day: string): Day | undefined {
  // Two-digit years turn at 1969, as in POSIX.
  const century = year.length === 2 ? (year < '69' ? '20' : '19') : '';
  const monthNumber = isWord(month) ? String(monthNamed(month) ?? 0) : month;
  return readDay(`${century}${year}-${monthNumber.padStart(2, '0')}-${day.padStart(2, '0')}`);
}
