import { readFileSync } from 'node:fs';
import { Decimal } from 'decimal.js';
import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { convert, createRegistry, unit } from '../../src/core/index.js';
import { atomRows } from '../../src/core/notations/ucum/atoms/index.js';
import { unitOfSymbol } from '../../src/core/notations/ucum/symbols.js';

const Wide = Decimal.clone({ precision: 80 });
const registry = createRegistry();
const ucum = (value, from, to, options = {}) => convert(registry, { value, from, to, notation: 'ucum', ...options }, 0);
const describeCode = (code) => unit(registry, { unit: code, notation: 'ucum' });
const refusal = (code) => expect.objectContaining({ code });

/** Each element as its attributes, with its children under `children`. Comments are skipped. */
function readXml(file) {
  const open = [{ children: [] }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { ...attributes, tag: name, children: [] };
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.write(readFileSync(new URL(`../../../shared/data/ucum/${file}`, import.meta.url), 'utf8')).close();
  return open[0].children[0];
}

const all = (element, tag) => element.children.filter((child) => child.tag === tag);

describe('the UCUM functional tests', () => {
  const suite = readXml('UcumFunctionalTests.xml');
  const [validation, conversion, multiplication, division] = [
    'validation',
    'conversion',
    'multiplication',
    'division',
  ].map((section) => all(all(suite, section)[0], 'case'));

  /** The file rounds some outcomes, so each is compared at the digits that it prints. */
  function expectOutcome(value, from, to, outcome) {
    const precision = outcome.replace(/e.*|\./g, '').replace(/^0+/, '').length;
    expect(new Wide(ucum(value, from, to, { precision }).value).toString()).toBe(new Wide(outcome).toString());
  }

  it('are as many as the docs say', () => {
    expect([validation, conversion, multiplication, division].map(({ length }) => length)).toEqual([529, 30, 2, 3]);
  });

  it.each(validation)('validation $id: $unit', ({ unit: code, valid }) => {
    if (valid === 'true') expect(describeCode(code).symbol).toBe(code);
    else expect(() => describeCode(code)).toThrow(refusal(expect.stringMatching(/^(SYNTAX_ERROR|UNKNOWN_UNIT)$/)));
  });

  it.each(conversion)('conversion $id: $srcUnit to $dstUnit', ({ value, srcUnit, dstUnit, outcome }) => {
    expectOutcome(value, srcUnit, dstUnit, outcome);
  });

  it.each(multiplication)('multiplication $id', ({ v1, u1, v2, u2, vRes, uRes }) => {
    expectOutcome(new Wide(v1).times(v2).toString(), `(${u1}).(${u2})`, uRes, vRes);
  });

  it.each(division)('division $id', ({ v1, u1, v2, u2, vRes, uRes }) => {
    expectOutcome(new Wide(v1).div(v2).toString(), `(${u1})/(${u2})`, uRes || '1', vRes);
  });
});

describe('the table of atoms, against ucum-essence.xml', () => {
  const essence = readXml('ucum-essence.xml');
  const withValue = (element) => ({ ...element, ...all(element, 'value')[0] });
  const prefixes = all(essence, 'prefix').map(withValue);
  const bases = all(essence, 'base-unit').map((base) => ({ ...base, isMetric: 'yes' }));
  const derived = all(essence, 'unit').map(withValue);
  const atoms = [...bases, ...derived];
  const special = derived.filter(({ isSpecial }) => isSpecial === 'yes');
  const arbitrary = derived.filter(({ isArbitrary }) => isArbitrary === 'yes');
  const OWN_DIMENSIONS = { mol: 'amount', bit: 'information' };
  const proper = derived.filter(
    (atom) => !special.includes(atom) && !arbitrary.includes(atom) && !(atom.Code in OWN_DIMENSIONS),
  );

  it('has the same codes, and as many as the docs say', () => {
    expect(essence.version).toBe('2.2');
    expect([...atomRows().keys()].sort()).toEqual(atoms.map(({ Code }) => Code).sort());
    expect([atoms, prefixes, special, arbitrary].map(({ length }) => length)).toEqual([312, 24, 21, 41]);
  });

  it('puts the base units on the dimensions of the default notation', () => {
    for (const { Code } of bases) expect(ucum('1', Code, Code, { toNotation: 'default' }).value).toBe('1');
    for (const [code, dimension] of Object.entries(OWN_DIMENSIONS))
      expect(describeCode(code).dimension).toBe(dimension);
  });

  it.each(proper)('$Code is $value $Unit', ({ Code, value, Unit }) => {
    // UCUM prints 65 digits of pi, and defines the rem as a rad.
    const result = ucum('1', Code, Unit, { precision: 65, using: ['same-dimension'] });
    expect(new Wide(result.value).toString()).toBe(new Wide(value).toString());
  });

  it.each(atoms)('$Code takes every prefix if it is metric, and else none', ({ Code, isMetric, isSpecial }) => {
    for (const prefix of prefixes) {
      const code = prefix.Code + Code;
      expect(unitOfSymbol(code)?.prefixed?.root.symbol === Code, code).toBe(isMetric === 'yes');
      if (isMetric === 'yes' && isSpecial !== 'yes') expect(ucum('1', code, Code).number).toBe(Number(prefix.value));
    }
  });

  it.each(arbitrary)('$Code converts to itself alone', ({ Code }) => {
    const isAlias = (other) => other.toUpperCase() === '[IU]' && Code.toUpperCase() === '[IU]';
    for (const other of ['1', ...arbitrary.map((atom) => atom.Code)]) {
      if (other === Code || isAlias(other)) expect(ucum('3', Code, other).value).toBe('3');
      else expect(() => ucum('3', Code, other)).toThrow(refusal('DIMENSION_MISMATCH'));
    }
  });

  /** The specification's functions, from a number on the special scale to a multiple of the proper unit. */
  const INVERSES = {
    Cel: (x) => x + 273.15,
    degF: (x) => x + 459.67,
    degRe: (x) => x + 218.52,
    pH: (x) => 10 ** -x,
    ln: Math.exp,
    lg: (x) => 10 ** x,
    lgTimes2: (x) => 10 ** (x / 2),
    ld: (x) => 2 ** x,
    hpX: (x) => 10 ** -x,
    hpC: (x) => 100 ** -x,
    hpM: (x) => 1000 ** -x,
    hpQ: (x) => 50_000 ** -x,
    tanTimes100: (x) => Math.atan(x / 100),
    '100tan': (x) => (Math.atan(x / 100) * 180) / Math.PI,
    sqrt: (x) => x * x,
  };

  it.each(special)('$Code follows its function, both ways', (atom) => {
    const [{ name, value, Unit }] = all(atom, 'function');
    for (const x of [0.5, 3, 20]) {
      const expected = INVERSES[name](x) * value;
      expect(ucum(x, atom.Code, Unit).number / expected).toBeCloseTo(1, 12);
      expect(ucum(expected, Unit, atom.Code).number).toBeCloseTo(x, 10);
    }
  });
});
