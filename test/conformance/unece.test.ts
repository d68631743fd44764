import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { attempt, EtalonError } from '../../src/core/base/errors.js';
import { codeRows, isDeleted } from '../../src/core/catalog/unece/rows.js';
import { convert } from '../support/core.js';

const FILE = new URL('../../../shared/data/unece/units-of-measure.csv', import.meta.url);
const published = parse(readFileSync(FILE), { columns: true });
const current = published.filter(({ Status }) => Status !== 'X');
const withFactor = current.filter(({ ConversionFactor }) => ConversionFactor.trim() !== '');

/** Right factors in a form that `readFactor` does not know. */
const RESPELLED = {
  D47: '10² V/m',
  H51: '10⁻⁴ bel/m',
  H52: '10⁻¹ bel/m',
  J26: '1.8 K⁻¹',
  KNM: '10³ Pa',
  M72: 'bel',
  N3: '0.0138 in',
  NPR: 'pair',
  P43: 'bel/m',
  Q11: 'erlang',
  Q29: '10⁻⁸',
};

/** These are off by less than 1 in 100,000: an older constant, the survey foot, or a product of rounded factors. */
const SLIGHTLY_OFF =
  `A53 A54 A55 A56 C88 D43 ACR F49 F89 GLI H22 J44 K49 K75 K76 K95 L43 L46 L47 L55 M90 M96 N30 N32 N47
  SCR`.split(/\s+/);

/** What the name says, where the factor says something else or lacks its unit. */
const CORRECTED = {
  A1: '4.1858 J',
  APZ: '0.0311034768 kg',
  C94: '0.01666667 s⁻¹',
  DRI: '1.771845 g',
  E11: '10⁹ cal_IT',
  H49: '2.777778 x 10⁻⁶ m/s',
  H66: '3.168809 x 10⁻¹¹ m/s',
  H67: '2.777778 x 10⁻⁷ m/s',
  H76: 'kg/m',
  H85: '1.653439 x 10⁻⁶ s⁻¹',
  J32: '10⁻⁷ Pa s',
  J58: '2.651886 x 10⁻³ m³/s',
  K32: '1.644274 x 10⁻⁹ m³/s',
  K34: '2.367755 x 10⁻⁶ m³/s',
  K70: '2.323282 x 10⁻³ kg/(m³ Pa)',
  L21: '10⁻⁹',
  L89: '0.45359237 kg/(s K)',
  L91: '0.131576 kg/Pa',
  M22: '1.666667 x 10⁻⁴ m/s',
  M45: '0.01745329 rad/s²',
  N55: '1.635340 x 10⁶ W/m²',
  N69: '4.18190 J',
  P71: '2.777778 x 10⁻⁷ Sv/s',
  P72: '2.777778 x 10⁻¹⁰ Sv/s',
  P73: '2.777778 x 10⁻¹³ Sv/s',
  TPI: '39.37008 m⁻¹',
  // Pressures, which the list gives as a mass on an area.
  64: '6894.757 Pa',
  80: '6894.757 Pa',
  // Angular speeds, like M46.
  RPM: '0.1047198 rad/s',
  RPS: '6.283185 rad/s',
  // Amounts of gas: 101325 Pa m³ over R T.
  NM3: '44.61503 mol',
  SM3: '42.29254 mol',
  Q37: '42.29254 mol/d',
  Q38: '42.29254 mol/h',
  Q39: '44.61503 mol/d',
  Q40: '44.61503 mol/h',
};

/** Factors that are formulas, each with one value of it. */
const FORMULAS = [
  ['30', 'DBW', 'WTT', 1000],
  ['40', 'DBM', 'WTT', 10],
  ['3', 'Q30', 'C38', 0.001],
  ['1', 'P41', 'C59', Math.log2(10)],
];

const FACTOR = /^(?:(?!10\^)(\d[\d,. ]*?)(?= +10\b| *[^\d,. ]| *$))? *(10(?:\^\((-?\d+)\))?)?(.*)$/;

/** `1,355 818 x 10⁻³ kg x m²` as its digits, its power of ten and a unit that the default notation reads. */
function readFactor(factor) {
  const text = factor
    .replace(/[⁻⁰¹²³⁴-⁹]+(?:‧⁵)?/g, (power) => `^(${power.replace('‧', '.').normalize('NFKC').replace('−', '-')})`)
    .normalize('NFKC')
    .replace(/(?<=^10|[x×] 10)(?:-\d+|[1-9](?= ))/, '^($&)')
    .replace(/(?<![a-z])x(?![a-z])|×/g, ' ')
    .trim();
  const [, digits = '1', ten, power = '1', unit] = FACTOR.exec(text);
  return {
    digits: digits.replaceAll(' ', '').replace(',', '.'),
    power: ten ? Number(power) : 0,
    unit: unit.trim().replace(/^\//, '1/') || '1',
  };
}

/** The list counts the radian as 1, and does not tell a torque from an energy. */
const LENIENT = { notation: 'unece', toNotation: 'default', mode: 'relative', using: ['radian', 'same-dimension'] };

/** Whether Etalon's size is within one of the factor's last decimal place. A factor without any must be exact. */
function agrees(code, factor, share = 1e-14) {
  const { digits, power, unit } = readFactor(factor);
  const result = attempt(() => convert('1', code, unit, LENIENT));
  if (result instanceof EtalonError) return false;
  const lastPlace = 10 ** -(digits.split('.')[1]?.length ?? Infinity);
  return Math.abs(result.number / 10 ** power - Number(digits)) <= Math.max(lastPlace, share * Number(digits));
}

const factors = new Map(
  withFactor.map(({ CommonCode: code, ConversionFactor }) => [code, RESPELLED[code] ?? ConversionFactor]),
);

it('knows every current code of Recommendation 20, and no other', () => {
  const own = [...codeRows().keys()].filter((code) => !/^X../.test(code));
  expect(own.sort()).toEqual(current.map(({ CommonCode }) => CommonCode).sort());
  expect([own.length, factors.size]).toEqual([1827, 1481]);
});

it('knows which codes are deleted', () => {
  expect(published.filter(({ Status, CommonCode }) => isDeleted(CommonCode) !== (Status === 'X'))).toEqual([]);
});

it('agrees with every factor but those that the manual lists', { timeout: 60_000 }, () => {
  const differing = [...factors].filter(([code, factor]) => !agrees(code, factor)).map(([code]) => code);
  const listed = [...SLIGHTLY_OFF, ...Object.keys(CORRECTED)];
  expect(differing.sort()).toEqual([...listed, ...FORMULAS.map(([, code]) => code)].sort());
  const manual = readFileSync(new URL('../../docs/unece.md', import.meta.url), 'utf8');
  expect(listed.filter((code) => !manual.includes(`\`${code}\``))).toEqual([]);
});

it.each(SLIGHTLY_OFF)('%s is within 1 in 100,000 of its factor', (code) => {
  expect(agrees(code, factors.get(code), 1e-5)).toBe(true);
});

it.each(Object.entries(CORRECTED))('%s is %s, as its name says', (code, factor) => {
  expect(agrees(code, factor)).toBe(true);
});

it.each(FORMULAS)('%s %s in %s follows its formula', (value, from, to, expected) => {
  expect(convert(value, from, to, { notation: 'unece' }).number).toBeCloseTo(expected, 12);
});
