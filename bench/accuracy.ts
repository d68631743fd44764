// How many answers are not the double nearest to the true result. The truth is that of the decimal text that was
// sent, so part of what a library on doubles loses, it loses in reading the value.
import { Decimal } from 'decimal.js';
import { convert } from '../dist/index.js';
import type { Measure, Row } from './harness/row.js';
import { type Conversion, conversions, PAIRS } from './inputs/pairs.js';
import { convertPackage, jsQuantities, mathjs, mathjsLongBigNumber, unitmath } from './peers/libraries.js';

type Answer = (conversion: Conversion) => string | number | null;

const COUNT = 18_000;
const Long = Decimal.clone({ precision: 100 });

function nearestDouble({ value, pair }: Conversion): number {
  const [offset, numerator, denominator] = pair.definition;
  return new Long(value).plus(offset).times(numerator).dividedBy(denominator).toNumber();
}

function countWrong(inputs: readonly Conversion[], answer: Answer): number {
  return inputs.filter((conversion) => {
    const [given, truth] = [Number(answer(conversion)), nearestDouble(conversion)];
    // More than a rounding error would mean that the library was asked the wrong question.
    if (!(Math.abs(given - truth) <= 1e-9 * (1 + Math.abs(truth)))) {
      throw new Error(`${conversion.value} ${conversion.pair.from} is ${truth} ${conversion.pair.to}, not ${given}.`);
    }
    return given !== truth;
  }).length;
}

const byName =
  (answer: (value: string, from: string, to: string) => ReturnType<Answer>): Answer =>
  ({ value, pair }) =>
    answer(value, pair.from, pair.to);

const ours = byName((value, from, to) => convert({ value, from, to }).number);

function rowsFor(pairs: typeof PAIRS, peers: Record<string, Answer>): Row[] {
  const inputs = conversions(COUNT, pairs);
  const oursWrong = countWrong(inputs, ours);
  return Object.entries(peers).map(([name, answer]) => ({
    measure: `Not the correctly rounded double, of ${COUNT.toLocaleString('en-US')}`,
    unit: 'answers',
    ours: oursWrong,
    peer: { name, value: countWrong(inputs, answer) },
  }));
}

export const measure: Measure = async () => [
  ...rowsFor(PAIRS, {
    mathjs: byName(mathjs),
    'mathjs BigNumber': byName(mathjsLongBigNumber),
    'js-quantities': jsQuantities,
    unitmath: byName(unitmath),
  }),
  ...rowsFor(
    PAIRS.filter(({ inConvert }) => inConvert),
    { convert: convertPackage },
  ),
];
