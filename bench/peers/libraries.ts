// Each peer takes text and gives text, as a service must. It writes the bare number, with no unit and no formatting,
// while Etalon builds its whole result.
import { convert } from 'convert';
import Quantity from 'js-quantities';
import { all, create, type FactoryFunctionMap } from 'mathjs';
import unit from 'unitmath';
import type { Conversion } from '../inputs/pairs.js';

const factories = all as FactoryFunctionMap;

export const doubles = create(factories);
/** Timed at Etalon's 20 digits, which is less work than its default of 64… */
export const bigNumbers = create(factories, { number: 'BigNumber', precision: 20 });
/** …and judged for accuracy at the default. */
const longBigNumbers = create(factories, { number: 'BigNumber' });

const onBigNumbers =
  (math: typeof bigNumbers) =>
  (value: string, from: string, to: string): string =>
    String(math.unit(math.bignumber(value), from).toNumeric(to));

export const mathjs = (value: string, from: string, to: string) =>
  String(doubles.unit(Number(value), from).toNumber(to));
export const mathjsBigNumber = onBigNumbers(bigNumbers);
export const mathjsLongBigNumber = onBigNumbers(longBigNumbers);

export const unitmath = (value: string, from: string, to: string) => String(unit(Number(value), from).to(to).value);

export function jsQuantities({ value, pair }: Conversion): string {
  const [from, to] = pair.inQuantities ?? [pair.from, pair.to];
  return String(Quantity(Number(value), from).to(to).scalar);
}

export function convertPackage({ value, pair }: Conversion): string {
  if (!pair.inConvert) throw new Error(`The convert package has no ${pair.from}.`);
  return String(convert(Number(value), pair.inConvert[0]).to(pair.inConvert[1]));
}
