import { evaluate } from '../dist/index.js';
import { each } from './harness/each.js';
import { race } from './harness/race.js';
import type { Measure } from './harness/row.js';
import { formulas } from './inputs/formulas.js';
import { bigNumbers } from './peers/libraries.js';

const ours = (expression: string) => evaluate({ expression }).value;
// The numbers are part of the text, so mathjs has nothing to compile ahead.
const mathjs = (expression: string) => String(bigNumbers.evaluate(expression).toNumeric());

function requireAgreement(expression: string): void {
  const [one, other] = [Number(ours(expression)), Number(mathjs(expression))];
  if (!(Math.abs(one - other) <= 1e-9 * (1 + Math.abs(one)))) {
    throw new Error(`${expression} is ${one} here and ${other} in mathjs.`);
  }
}

export const measure: Measure = async () => {
  const inputs = formulas(100_000);
  inputs.slice(0, 100).forEach(requireAgreement);
  const rate = await race({ ours: each(inputs, ours), mathjs: each(inputs, mathjs) }, { turnMs: 50 });
  return [
    {
      measure: 'Evaluating typical formulas',
      unit: 'calls/s',
      ours: rate.ours,
      peer: { name: 'mathjs BigNumber', value: rate.mathjs },
      target: { atLeast: 2 },
    },
  ];
};
