import { expect, it } from 'vitest';
import { readDay } from '../../../src/core/money/days.js';
import { dateReadings, orderShownBy } from '../../../src/server/text/dates.js';

const readings = (dayFirst, monthFirst) => ({ 'day-first': readDay(dayFirst), 'month-first': readDay(monthFirst) });

it.each([
  '2026-03-04',
  '2026/3/4',
  '20260304',
  '2026-03-04T23:30:00-05:00',
  '2026-03-04 00:00',
  '4 March 2026',
  '04-MAR-26',
  'Wednesday, March 4th, 2026',
  'Mar 4, 2026',
  '4. März 2026',
  '4 de marzo de 2026',
  '2026年3月4日',
])('reads %s in one way', (text) => {
  expect(dateReadings(text)).toEqual(readings('2026-03-04', '2026-03-04'));
});

it('gives both readings where day and month could be swapped', () => {
  expect(dateReadings('03/04/2026')).toEqual(readings('2026-04-03', '2026-03-04'));
  expect(dateReadings('3.4.99')).toEqual(readings('1999-04-03', '1999-03-04'));
});

it.each([
  ['13/04/2026', 'day-first'],
  ['4/13/26 1:00 PM', 'month-first'],
  ['03/04/2026', undefined],
  ['2026-04-13', undefined],
])('learns the order from %s', (text, order) => {
  expect(orderShownBy(dateReadings(text))).toBe(order);
});

it.each(['', '2026-02-30', '13/13/2026', '46125', 'April 2026', '1 Foo 2026', '1/2/3'])(
  'finds no date in %j',
  (text) => {
    expect(dateReadings(text)).toEqual(readings('', ''));
  },
);
