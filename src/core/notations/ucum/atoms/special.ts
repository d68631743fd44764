import { LN_10, log10 } from '../../../numbers/exponential.js';
import { Rational, TEN, TWO } from '../../../numbers/rational.js';
import { divide, multiply, type Real } from '../../../numbers/real.js';
import { ROOT, SLOPE } from '../curves.js';
import { type AtomTraits, atom, metric } from './row.js';

const TWENTY = Rational.of(20);

function countedFrom(kelvins: string): AtomTraits {
  const scale = { type: 'offset', origin: Rational.parse(kelvins) } as const;
  return { special: { scale, describe: (degree) => `${degree}, counted from ${kelvins} K` } };
}

/** `step` is in decibels, of which `decade` make ten times the quantity. */
function level(formula: string, step: Real, decade = TEN): AtomTraits {
  const describe = (reference: string) => `the value of ${formula}, where x is the quantity over ${reference}`;
  return { special: { scale: { type: 'level', step, decade }, describe } };
}

const logarithm = (formula: string, base: Rational) => level(formula, multiply(TEN, log10(base)));
const dilution = (times: number) => logarithm(`-lg(x)/lg(${times})`, Rational.of(1, times));

export function specialUnits() {
  const power = level('lg(x)', TEN);
  const rootPower = level('2 lg(x)', TEN, TWENTY);
  const slope = { special: { scale: SLOPE, describe: () => 'the tangent of an angle, times 100' } };
  const root = { special: { scale: ROOT, describe: (of: string) => `the square root of the quantity over ${of}` } };
  return [
    ...metric([
      atom('Cel', 'degree Celsius', 'K', countedFrom('273.15')),
      atom('Np', 'neper', '1', level('ln(x)', divide(TEN, LN_10))),
      atom('B', 'bel', '1', power),
      atom('B[SPL]', 'bel of sound pressure level', '20 uPa', rootPower),
      atom('B[V]', 'bel-volt', 'V', rootPower),
      atom('B[mV]', 'bel-millivolt', 'mV', rootPower),
      atom('B[uV]', 'bel-microvolt', 'uV', rootPower),
      atom('B[10.nV]', 'bel (10 nV)', '10 nV', rootPower),
      atom('B[W]', 'bel-watt', 'W', power),
      atom('B[kW]', 'bel-kilowatt', 'kW', power),
    ]),
    atom('[degF]', 'degree Fahrenheit', '5 K/9', countedFrom('45967/180')),
    atom('[degRe]', 'degree Réaumur', '5 K/4', countedFrom('273.15')),
    atom('[pH]', 'pH', 'mol/l', level('-lg(x)', TEN.negated())),
    atom('bit_s', 'bit (logarithmic)', '1', logarithm('lg(x)/lg(2)', TWO)),
    atom("[hp'_X]", 'homeopathic X potency', '1', dilution(10)),
    atom("[hp'_C]", 'homeopathic C potency', '1', dilution(100)),
    atom("[hp'_M]", 'homeopathic M potency', '1', dilution(1000)),
    atom("[hp'_Q]", 'homeopathic Q potency', '1', dilution(50_000)),
    atom("[p'diop]", 'prism dioptre', 'rad', slope),
    atom('%[slope]', 'percent of slope', 'rad', slope),
    atom('[m/s2/Hz^(1/2)]', 'metre per second squared per root hertz', 'm2/s4/Hz', root),
  ];
}
