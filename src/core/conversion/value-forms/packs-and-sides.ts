import { samePowers, single } from '../../numbers/powers.js';
import { ONE, Rational } from '../../numbers/rational.js';
import { multiply, sign } from '../../numbers/real.js';
import { Unit } from '../../units/unit.js';
import { writeSymbols } from '../../units/write.js';
import { multiplyValues, realPart, type Value } from '../../values/value.js';
import { type AmountReader, placesOf } from './amount-reader.js';
import type { ReadValue, ValueForm } from './value-form.js';

const LENGTH = single('length');

const isCount = ({ numbers: [number], unit }: ReadValue) =>
  unit.isOne && number instanceof Rational && number.isInteger && number.sign > 0;
const productOf = (numbers: readonly Value[]) => numbers.reduce(multiplyValues, ONE);

/** `6 x 330 ml` is the total of a pack, and `10 x 20 x 30 cm` the sides of a box. */
export const packOrSides: ValueForm = (tokens, reader) => {
  const crosses = placesOf(tokens, (token) => token.is('*') && !token.isWord);
  if (crosses.length === 0 || crosses.length > 3) return undefined;
  const amounts = [-1, ...crosses].map((cross, place) => reader.read(tokens.slice(cross + 1, crosses[place])));
  const parts = amounts.filter((amount) => amount !== undefined);
  if (parts.length < amounts.length || parts.some(({ numbers }) => sign(realPart(numbers[0])) <= 0)) return undefined;
  const named = parts.filter(({ unit }) => !unit.isOne);
  const { givenUnit } = reader.scope;
  const measured = named.at(-1) ?? (givenUnit && parts.at(-1));
  // Two times 20 °C is no 40 °C, which arithmetic will say.
  if (!measured || measured.unit.isReading || givenUnit?.isReading) return undefined;
  const words = parts.map((part) => part.words).join(' × ');
  const counts = parts.filter((part) => part !== measured);
  const total = (): ReadValue => {
    const count = productOf(counts.map(({ numbers }) => numbers[0]));
    const lastDigit = measured.lastDigit && multiply(measured.lastDigit, realPart(count));
    return { numbers: [multiplyValues(count, measured.numbers[0])], unit: measured.unit, words, lastDigit };
  };
  const isLength = (unit: Unit) => samePowers(unit.dimension, LENGTH);
  if (!(named.length > 0 ? named.every(({ unit }) => isLength(unit)) : isLength(givenUnit ?? Unit.ONE))) {
    return counts.every(isCount) ? total() : undefined;
  }
  // The 0.5 of 0.5 x 3 m x 4 m is a factor.
  if (named.length > 1 && named.length < parts.length && !reader.scope.options.allow?.includes('sides'))
    return undefined;
  const [first = 0] = crosses;
  const sides: ReadValue = {
    numbers: parts.map((part) => reader.inUnit(part, measured.unit)) as [Value, ...Value[]],
    unit: measured.unit,
    shape: 'sides',
    sign: reader.between(tokens[first - 1], tokens[first + 1]),
    words,
    lastDigit: measured.lastDigit,
  };
  return sidesOrProduct(
    sides,
    named.length,
    { total, arithmetic: () => reader.evaluate(reader.parse(tokens)) },
    reader,
  );
};

/** Sides stay apart where that is allowed and a length is asked for. Otherwise they are multiplied, if that can be meant. */
function sidesOrProduct(
  sides: ReadValue,
  withUnits: number,
  { total, arithmetic }: Record<'total' | 'arithmetic', () => ReadValue>,
  reader: AmountReader,
): ReadValue {
  const { scope } = reader;
  const { numbers, unit, words } = sides;
  const isAllowed = scope.options.allow?.includes('sides') === true;
  const mayBeCount = numbers.length === 2 && withUnits < 2 && !isAllowed;
  const isProductFirst = !isAllowed && withUnits === numbers.length;
  const span = { start: 0, end: scope.text.length };
  const power = `${writeSymbols(unit)}^${numbers.length}`;
  const ways = (typed: string) =>
    isProductFirst ? ([`${typed} to ${power}`, typed] as const) : ([typed, `${typed} to ${power}`] as const);
  const isProduct = !scope.givenUnit && isProductFirst !== scope.takesSecond({ span, ways });
  if (!isProduct && !mayBeCount) return sides;
  scope.assume(
    `${reader.quoted} is read as a product, not as the sides of a shape. Set allow=sides to convert each, or use evaluate for the product.`,
    span,
    ['allow=sides'],
  );
  if (!isProduct) return total();
  return withUnits === numbers.length
    ? arithmetic()
    : { numbers: [productOf(numbers)], unit: unit.raised(Rational.of(numbers.length)), words };
}
