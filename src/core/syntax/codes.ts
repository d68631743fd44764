import { Rational } from '../numbers/rational.js';
import { matchAt, type Numeral } from './numerals.js';
import type { TextKind, Vocabulary } from './vocabulary.js';

/** Codes that hold a number and its unit in one word. */

export interface CodePart {
  readonly numeral: Numeral;
  readonly unit: string;
}

const AMOUNT = String.raw`(\d{1,20}(?:[.,]\d{1,20})?)`;
const optional = (letters: string) => [...letters].map((letter) => `(?:${AMOUNT}${letter})?`).join('');
const DURATION = new RegExp(String.raw`P(?=T?\d)${optional('YMWD')}(?:T(?=\d)${optional('HMS')})?(?![\w.,])`, 'y');
const DURATION_UNITS = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second'];

const partOf = (digits: string, unit: string, end: number): CodePart => ({
  numeral: { end, value: Rational.parse(digits), plain: digits },
  unit,
});

/** `PT1H30M`, by ISO 8601. */
export function readDuration(text: string, start: number): CodePart[] | undefined {
  const [whole, ...amounts] = matchAt(DURATION, text, start) ?? [];
  const end = start + (whole?.length ?? 0);
  const parts = amounts.flatMap((digits, place) =>
    digits ? partOf(digits.replace(',', '.'), DURATION_UNITS[place] ?? '', end) : [],
  );
  return parts.length > 0 ? parts : undefined;
}

const COMPONENT = /(\d{0,3})([RrKkMVpnuµμ])(\d{0,3})(?: ?(?:Ω|[oO]hms?)|[FH])?(?![\p{L}\d.,^/])/uy;
const PREFIX_NAMES: Readonly<Record<string, string>> = { K: 'kilo', k: 'kilo', M: 'mega', p: 'pico', n: 'nano' };

function unitOfLetter(letter: string, isInductance: boolean): { unit: string; dimension: string } {
  if (letter === 'V') return { unit: 'volt', dimension: 'voltage' };
  if (/[RrKkM]/.test(letter)) return { unit: `${PREFIX_NAMES[letter] ?? ''}ohm`, dimension: 'resistance' };
  const prefix = PREFIX_NAMES[letter] ?? 'micro';
  return isInductance
    ? { unit: `${prefix}henry`, dimension: 'inductance' }
    : { unit: `${prefix}farad`, dimension: 'capacitance' };
}

/** `4K7`, `330R`, `3V3` and `2n2`, where the letter is the decimal mark, by IEC 60062. */
export function readComponentCode(text: string, start: number, vocabulary: Vocabulary): CodePart[] | undefined {
  const [typed, whole = '', letter = '', fraction = ''] = matchAt(COMPONENT, text, start) ?? [];
  if (!typed || !(whole || (fraction && letter === 'R')) || vocabulary.classify(letter) === 'variable')
    return undefined;
  const isNamed = typed.length > whole.length + fraction.length + 1;
  if (!fraction && (letter === 'V' || (isNamed && letter !== 'R'))) return undefined;
  const expected = vocabulary.expectation();
  const { unit, dimension } = unitOfLetter(letter, typed.endsWith('H') || expected.dimension === 'inductance');
  const isTrade = expected.domain === 'electronics';
  if (!isTrade && !isNamed && expected.dimension !== dimension) return undefined;
  const span = { start, end: start + typed.length };
  // 300K may yet be a temperature.
  const isInDoubt = !fraction && !expected.isGiven && /[KRM]/.test(letter);
  const ways = [`${whole} ${unit}`, `${whole} ${letter}`] as const;
  const isCode =
    !isInDoubt || isTrade !== vocabulary.takesSecond({ span, ways: () => (isTrade ? ways : [ways[1], ways[0]]) });
  return isCode ? [partOf(`${whole || 0}${fraction && `.${fraction}`}`, unit, span.end)] : undefined;
}

const AUGHTS = /(?:([1-6])\/0|(0{2,6})|(\d\d?)\/[2-5])(?![\d.,])(?= ?(?:(awg|american wire)|$))/iy;

/** The wire gauges beyond 0 are written 00 or 2/0, 000 or 3/0, and count down from it. 12/2 is a cable of two 12s. */
export function readAughts(text: string, start: number, vocabulary: Vocabulary): Numeral | undefined {
  const [typed, count, zeros, ofCable, unit] = matchAt(AUGHTS, text, start) ?? [];
  if (!typed || !(unit || vocabulary.expectation().hasAughts || /awg ?$/i.test(text.slice(0, start)))) return undefined;
  const gauge = ofCable ? Number(ofCable) : 1 - (zeros?.length ?? Number(count));
  return { end: start + typed.length, value: Rational.of(gauge), plain: `${gauge}` };
}

const FLAT_POWER = /10(?:([369]|12)(?= ?\/ ?[uµμm]?l\b)|(-[1-9]\d?)(?= \p{L}))/iuy;

/** A power of ten that lost its superscript when it was copied: `109/L`, `1.5 × 10-3 m`. */
export function readFlatPower(
  text: string,
  start: number,
  kind: TextKind,
  vocabulary: Vocabulary,
): Numeral | undefined {
  const [typed, ofCount, negative] = matchAt(FLAT_POWER, text, start) ?? [];
  if (!typed || (negative && kind === 'unit')) return undefined;
  const [power, end] = [Number(ofCount ?? negative), start + typed.length];
  const both = [`10^${power}`, negative ? typed.replace('-', ' - ') : `(${typed})`] as const;
  const ways = () => (negative ? ([both[1], both[0]] as const) : both);
  const isSecond = vocabulary.takesSecond({ span: { start, end }, ways, warns: negative ? 'second' : 'always' });
  return isSecond === !!negative ? { end, value: Rational.decimal(1n, power), plain: `1e${power}` } : undefined;
}

const MAY_BE_A_PACK = /([2-9]) ([1-9]\d\d)(?=[a-z])/iy;

/** A recipe's `2 400g tins` is written as a grouped number is. */
export function warnOfPack(text: string, start: number, vocabulary: Vocabulary): void {
  const [typed, count, size] = matchAt(MAY_BE_A_PACK, text, start) ?? [];
  const ways = [`${count}${size}`, `${count} x ${size}`];
  const message = `"${typed}" is read as ${ways[0]}, not as ${ways[1]}. Write the one you mean.`;
  if (typed) vocabulary.assume(message, { start, end: start + typed.length }, ways);
}
