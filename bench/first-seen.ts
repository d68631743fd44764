import { convert } from '../dist/index.js';
import { each } from './harness/each.js';
import { race } from './harness/race.js';
import type { Measure } from './harness/row.js';
import { anyValue, seededRandom, times } from './inputs/values.js';
import { mathjsBigNumber } from './peers/libraries.js';

const MASSES = 'g kg mg ug ng pg cg dg hg dag Mg Gg lb oz tonne grain'.split(' ');
const LENGTHS = 'm km cm mm um nm pm dm hm dam Mm Gm in ft yd mi inch foot'.split(' ');
const TIMES = 's ms us ns ks min h day week hour'.split(' ');
const SHAPES = ['M*L', 'M*L^2', 'M*L^3', 'L/M', 'L^2/M', 'L^3/M', 'M/L', 'M/L^2'].flatMap((start) =>
  ['*T', '/T', '/T^2'].map((end) => start + end),
);
const ROUNDS = 35;

const random = seededRandom(2);

function shuffled<T>(items: readonly T[]): T[] {
  const keyed = items.map((item) => ({ item, key: random() }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

/** No unit string occurs twice, so no cache of pairs or of parsed units can answer. */
function unseenPairs(shape: string) {
  const spell = (parts: Record<string, string>) => shape.replace(/[MLT]/g, (letter) => parts[letter] ?? letter);
  const units = shuffled(MASSES.flatMap((M) => LENGTHS.flatMap((L) => TIMES.map((T) => spell({ M, L, T })))));
  return times(units.length / 2, (index) => ({
    value: anyValue(),
    from: units[2 * index] as string,
    to: units[2 * index + 1] as string,
  }));
}

export const measure: Measure = async () => {
  const inputs = shuffled(SHAPES.flatMap(unseenPairs));
  // One batch a turn, sized so that the inputs last to the end.
  const batch = Math.floor(inputs.length / (2 * ROUNDS));
  const rate = await race(
    {
      ours: each(inputs, (request) => convert(request), batch),
      mathjs: each(inputs, ({ value, from, to }) => mathjsBigNumber(value, from, to), batch),
    },
    { rounds: ROUNDS, turnMs: 0 },
  );
  return [
    {
      measure: 'A pair of units seen for the first time',
      unit: 'calls/s',
      ours: rate.ours,
      peer: { name: 'mathjs BigNumber', value: rate.mathjs },
      target: { atLeast: 1 },
    },
  ];
};
