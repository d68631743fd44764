import { convert } from '../dist/index.js';
import { each } from './harness/each.js';
import { race } from './harness/race.js';
import type { Measure } from './harness/row.js';
import { conversions } from './inputs/pairs.js';
import { jsQuantities, mathjs, unitmath } from './peers/libraries.js';

export const measure: Measure = async () => {
  const inputs = conversions(100_000);
  const rate = await race({
    ours: each(inputs, ({ value, pair: { from, to } }) => convert({ value, from, to })),
    mathjs: each(inputs, ({ value, pair: { from, to } }) => mathjs(value, from, to)),
    quantities: each(inputs, jsQuantities),
    unitmath: each(inputs, ({ value, pair: { from, to } }) => unitmath(value, from, to)),
  });
  const conversion = { measure: 'One full conversion', unit: 'calls/s', ours: rate.ours };
  return [
    { ...conversion, peer: { name: 'mathjs', value: rate.mathjs }, target: { atLeast: 4 } },
    { ...conversion, peer: { name: 'js-quantities', value: rate.quantities }, target: { above: 1 } },
    { ...conversion, peer: { name: 'unitmath', value: rate.unitmath }, target: { above: 1 } },
  ];
};
