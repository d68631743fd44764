import type { Rational } from '../numbers/rational.js';
import type { Powers } from '../powers.js';
import { describeDimension, writeExponent, writeQuotient } from './dimension.js';
import type { NamedUnit } from './named-unit.js';
import type { Unit } from './unit.js';

type Wording = Pick<NamedUnit, 'symbol' | 'name' | 'plural'>;

/** Numbers lead, and a difference inside a compound is written as its reading is: J/(kg·°C). */
function wordings(unit: Unit): (readonly [Wording, Rational])[] {
  const { sole, factors } = unit;
  const numbersFirst = factors.toSorted(([a], [b]) => Number(b.isNumber ?? false) - Number(a.isNumber ?? false));
  return numbersFirst.map(([named, exponent]) => [
    !sole && named.scale.type === 'difference' ? named.scale.reading : named,
    exponent,
  ]);
}

/** `kg·m^2/s^2`. A symbol that `isHidden` gives way to the unit's name, so that the text still parses back. */
export function writeSymbols(unit: Unit, isHidden?: (named: Wording) => boolean): string {
  const word = (named: Wording) => (isHidden?.(named) ? named.name.replace(/[ (),-]+/g, '_') : named.symbol);
  const { sole } = unit;
  if (sole) return word(sole);
  const terms: Powers<string> = wordings(unit).map(([wording, exponent]) => [word(wording), exponent]);
  return writeQuotient(terms);
}

/** `kg m^2 s^-2` */
export function writeFlat(unit: Unit): string {
  return wordings(unit)
    .map(([{ symbol }, exponent]) => symbol + writeExponent(exponent))
    .join(' ');
}

function writePowerName(name: string, exponent: Rational, isLength: boolean): string {
  const text = `${exponent}`;
  if (text === '2') return isLength ? `square ${name}` : `${name} squared`;
  if (text === '3') return isLength ? `cubic ${name}` : `${name} cubed`;
  return name + writeExponent(exponent);
}

/** `kilometres per hour`: the last unit before "per" takes the plural. */
export function writeNames(unit: Unit, plural = false): string {
  const { sole } = unit;
  if (sole) return plural ? sole.plural : sole.name;
  const lengths = new Set(
    unit.factors.flatMap(([{ symbol, measure }]) =>
      describeDimension(measure.dimension) === 'length' ? [symbol] : [],
    ),
  );
  const side = (sign: number) =>
    wordings(unit)
      .filter(([, exponent]) => exponent.sign === sign)
      .map(([wording, exponent], index, all) => {
        const name = plural && sign > 0 && index === all.length - 1 ? wording.plural : wording.name;
        return writePowerName(name, exponent.abs(), lengths.has(wording.symbol));
      })
      .join(' ');
  const [above, below] = [side(1), side(-1)];
  return below ? `${above} per ${below}`.trimStart() : above;
}

export const describeUnitDimension = ({ measure }: Unit): string => describeDimension(measure.dimension, measure.kinds);

/** `kW (power)`, for messages. */
export function describeUnit(unit: Unit): string {
  // In UCUM mph is a milliphot, which the name gives away.
  const name = unit.sole?.notation ? `${unit.sole.name}, ` : '';
  return `${unit.isOne ? 'a bare number' : writeSymbols(unit).slice(0, 80)} (${name}${describeUnitDimension(unit)})`;
}
