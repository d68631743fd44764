import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { createRegistry, unit } from '../../src/core/index.js';

const registry = createRegistry();

const strings = readFileSync(new URL('../../../shared/data/cf/canonical-units.tsv', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t')[0]);

/** The dimension of each word, stated here so that the catalogue is not compared with itself. */
const WORDS = [
  ['%', {}],
  ['kg g', { mass: 1 }],
  ['m', { length: 1 }],
  ['s day year', { time: 1 }],
  ['K degree_C', { temperature: 1 }],
  ['mol', { amount: 1 }],
  ['rad radian degree degrees degree_east degree_north', { angle: 1 }],
  ['sr', { angle: 2 }],
  ['Hz Bq', { time: -1 }],
  ['N', { mass: 1, length: 1, time: -2 }],
  ['Pa dbar', { mass: 1, length: -1, time: -2 }],
  ['J', { mass: 1, length: 2, time: -2 }],
  ['W', { mass: 1, length: 2, time: -3 }],
  ['S', { mass: -1, length: -2, time: 3, current: 2 }],
  ['dB', { gain: 1 }],
  // A level over 1 mm⁶/m³.
  ['dBZ', { length: 3 }],
];
const DIMENSIONS = new Map(WORDS.flatMap(([words, dimension]) => words.split(' ').map((word) => [word, dimension])));

/** A string is a list of numbers and of terms such as `m`, `s-2` and `(m-1)-1`. */
function exponentsOf(text) {
  const sums = {};
  for (const term of text.split(' ').filter((each) => !/^\d/.test(each))) {
    const [, word, inner, outer] = /^\(?([^-\d)]+)(-?\d+)?\)?(-?\d+)?$/.exec(term);
    for (const [base, power] of Object.entries(DIMENSIONS.get(word))) {
      sums[base] = (sums[base] ?? 0) + power * Number(inner ?? 1) * Number(outer ?? 1);
    }
  }
  return Object.fromEntries(Object.entries(sums).flatMap(([base, sum]) => (sum === 0 ? [] : [[base, `${sum}`]])));
}

it('has all the unit strings of the CF standard names', () => expect(strings).toHaveLength(110));

it.each(strings)('reads %s', (text) => {
  expect(unit(registry, { unit: text }).exponents).toEqual(exponentsOf(text));
});
