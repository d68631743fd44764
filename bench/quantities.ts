import { celsius, fahrenheit, hour, kilometer, meter, mile, second } from '../dist/quantities/index.js';
import { type Contestant, race } from './harness/race.js';
import type { Measure } from './harness/row.js';
import { anyValue, times } from './inputs/values.js';

const inputs = Float64Array.from(times(4096, anyValue), Number);
const answers = new Float64Array(inputs.length);
const meterPerSecond = meter.per(second);

/** Each has its own loop: in a shared one the call would cost more than the plain arithmetic. */
const CASES: Record<string, { typed: () => void; plain: () => void }> = {
  'a sum in one unit': {
    typed() {
      for (let i = 0; i < inputs.length; i++) answers[i] = meter.of(input(i)).plus(meter.of(2)).in(meter);
    },
    plain() {
      for (let i = 0; i < inputs.length; i++) answers[i] = input(i) + 2;
    },
  },
  'km to mi': {
    typed() {
      for (let i = 0; i < inputs.length; i++) answers[i] = kilometer.of(input(i)).in(mile);
    },
    plain() {
      for (let i = 0; i < inputs.length; i++) answers[i] = input(i) / 1.609344;
    },
  },
  '°F to °C': {
    typed() {
      for (let i = 0; i < inputs.length; i++) answers[i] = fahrenheit.of(input(i)).in(celsius);
    },
    plain() {
      for (let i = 0; i < inputs.length; i++) answers[i] = (input(i) - 32) / 1.8;
    },
  },
  'km over h, in m/s': {
    typed() {
      for (let i = 0; i < inputs.length; i++) answers[i] = kilometer.of(input(i)).per(hour.of(3)).in(meterPerSecond);
    },
    plain() {
      for (let i = 0; i < inputs.length; i++) answers[i] = input(i) / 3 / 3.6;
    },
  },
};

const input = (index: number) => inputs[index] ?? 0;

const contestant =
  (loop: () => void): Contestant =>
  () => {
    loop();
    return inputs.length;
  };

export const measure: Measure = async () => {
  const rows = [];
  for (const [name, { typed, plain }] of Object.entries(CASES)) {
    const rate = await race({ typed: contestant(typed), plain: contestant(plain) });
    const peer = { name: 'plain numbers', value: rate.plain };
    rows.push({ measure: `Typed quantities, ${name}`, unit: 'operations/s', ours: rate.typed, peer });
  }
  return rows;
};
