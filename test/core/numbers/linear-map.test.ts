import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expand } from '../../../src/core/numbers/expansion.js';
import { NumberFormat } from '../../../src/core/numbers/format.js';
import { gcd } from '../../../src/core/numbers/integers.js';
import { LinearMap } from '../../../src/core/numbers/linear-map.js';
import { ONE, Rational, ZERO } from '../../../src/core/numbers/rational.js';
import { startWork } from '../../../src/core/work.js';
import { decimal, formatOptions, holds } from '../../support/arbitraries.js';

/** Where doubles stop being exact, and where a stride of long division or a chunk of digits changes. */
const nearEdge = fc
  .tuple(
    fc.constantFrom(2n ** 53n, 2n ** 52n, 2n ** 31n, 10n ** 9n, 10n ** 15n, 9_007_199n, 9_007_199_254_740n),
    fc.bigInt(-3n, 3n),
  )
  .map(([edge, step]) => edge + step);
const integer = fc.oneof(fc.bigInt(1n, 50n), fc.bigInt(1n, 10n ** 7n), nearEdge, fc.bigInt(1n, 10n ** 30n));
const rational = fc.tuple(integer, integer, fc.boolean()).map(([n, d, negative]) => Rational.of(negative ? -n : n, d));
const value = fc.oneof(
  decimal,
  fc.tuple(nearEdge, fc.integer({ min: -20, max: 3 })).map(([digits, power]) => `${digits}e${power}`),
  fc.double({ min: -1e6, max: 1e6, noNaN: true }).map((x) => x.toPrecision(17).replace(/e-\d{3}/, '')),
);

function written(digits, format) {
  const rounded = format.round(digits);
  return [format.write(rounded, digits), format.writeShort(rounded, digits), rounded === digits];
}

describe('the fast path', () => {
  it('writes what the general path writes', () => {
    holds(
      fc.property(
        value,
        rational,
        fc.oneof(fc.constant(ZERO), rational),
        formatOptions,
        (text, factor, offset, options) => {
          startWork();
          const format = new NumberFormat(options);
          const general = expand(Rational.parse(text).times(factor).plus(offset), format.reach);
          expect(written(new LinearMap(factor, offset).apply(text, format.reach), format)).toEqual(
            written(general, format),
          );
        },
      ),
      20_000,
    );
  });

  it.each(['', '-', '.', '-.', '1.', '1.2.3', '1e', '1e100', '+1', ' 1', '1,5', '--1', '1-', 'e5', '٣'])(
    'leaves %j to the general path',
    (text) => {
      expect(new LinearMap(ONE, ZERO).apply(text, new NumberFormat({}).reach)).toBeUndefined();
    },
  );

  it('leaves values at the floor to the general path, which decides exactly', () => {
    const map = new LinearMap(ONE, ZERO, -273.15);
    const taken = ['-273.14', '-273.15', '-273.1500000000000000001'].map(
      (text) => !!map.apply(text, new NumberFormat({}).reach),
    );
    expect(taken).toEqual([true, false, false]);
  });
});

describe('the greatest common divisor', () => {
  it("is Euclid's, for numbers of any size", () => {
    const euclid = (a, b) => (b === 0n ? a : euclid(b, a % b));
    const big = fc.oneof(integer, fc.bigInt(1n, 10n ** 250n));
    holds(
      fc.property(big, big, big, (a, b, common) => {
        startWork();
        expect(gcd(a * common, -b * common)).toBe(euclid(a * common, b * common));
      }),
    );
  });
});
