import { expect, it } from 'vitest';
import { decimalReadings } from '../../../src/server/text/decimals.js';

it.each([
  ['15', '15', '15'],
  ['1.5', '1.5', undefined],
  ['0,123', undefined, '0.123'],
  ['1,234', '1234', '1.234'],
  ['1.234', '1.234', '1234'],
  ['1,234.5', '1234.5', undefined],
  ['1.234,5', undefined, '1234.5'],
  ['1\u202f234,5', undefined, '1234.5'],
  ['1’234.5', '1234.5', undefined],
  ['1,00,000.5', '100000.5', undefined],
  ['−1,4E-5', undefined, '-1.4E-5'],
  ['1,2,3', undefined, undefined],
  ['e5', undefined, undefined],
])('reads %s', (text, point, comma) => {
  expect(decimalReadings(text)).toEqual({ point, comma });
});
