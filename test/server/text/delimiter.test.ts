import { expect, it } from 'vitest';
import { sniffDelimiter } from '../../../src/server/text/delimiter.js';

it.each([
  ['a,b\n1,2\n', ','],
  ['a;b\n1,5;2,5\n3,5;4,5\n', ';'],
  ['a\tb\r\n1,5\t2\r\n', '\t'],
  ['Rates; as of today\na,b,c\n1,2,3\n', ','],
  ['Rates, as of today\na;b\n1,5;2\n', ';'],
  ['"a;b",c\n"1;2",3\n', ','],
  ['sep=|\na,x|b\n', '|'],
  ['alone\n1\n', ','],
])('finds the delimiter of %j', (text, delimiter) => {
  expect(sniffDelimiter(text)).toBe(delimiter);
});
