import type { Unit } from 'convert';
import { anyValue, rotation, times } from './values.js';

export interface Pair {
  readonly from: string;
  readonly to: string;
  /** to = (from + offset) × numerator / denominator, from the units' definitions and not from Etalon. */
  readonly definition: readonly [offset: string, numerator: string, denominator: string];
  /** How the `convert` package spells it. It has no compound units. */
  readonly inConvert?: readonly [from: Unit, to: Unit];
  /** How js-quantities spells it, where that differs. */
  readonly inQuantities?: readonly [from: string, to: string];
}

/** Only units that every peer defines exactly, so that a wrong answer is one of arithmetic. */
export const PAIRS: readonly Pair[] = [
  { from: 'km', to: 'mi', definition: ['0', '1000', '1609.344'], inConvert: ['km', 'mi'] },
  { from: 'lb', to: 'kg', definition: ['0', '0.45359237', '1'], inConvert: ['lb', 'kg'] },
  { from: 'in', to: 'cm', definition: ['0', '2.54', '1'], inConvert: ['in', 'cm'] },
  { from: 'm', to: 'ft', definition: ['0', '1', '0.3048'], inConvert: ['m', 'ft'] },
  { from: 'degF', to: 'degC', definition: ['-32', '5', '9'], inConvert: ['F', 'C'], inQuantities: ['tempF', 'tempC'] },
  { from: 'degC', to: 'K', definition: ['273.15', '1', '1'], inConvert: ['C', 'K'], inQuantities: ['tempC', 'tempK'] },
  { from: 'km/h', to: 'm/s', definition: ['0', '1000', '3600'] },
  { from: 'mi/h', to: 'km/h', definition: ['0', '1.609344', '1'] },
  { from: 'lb/ft^3', to: 'kg/m^3', definition: ['0', '0.45359237', '0.028316846592'] },
];

export interface Conversion {
  readonly value: string;
  readonly pair: Pair;
}

/** Every pair in turn, each time with another value. */
export function conversions(count: number, pairs = PAIRS): Conversion[] {
  const nextPair = rotation(pairs);
  return times(count, () => ({ value: anyValue(), pair: nextPair() }));
}
