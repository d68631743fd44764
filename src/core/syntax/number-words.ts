import { EtalonError, quote } from '../base/errors.js';
import { ONE, Rational, ZERO } from '../numbers/rational.js';
import { matchAt, type Numeral, textAt } from './numerals.js';
import { isUnitName, type Vocabulary } from './vocabulary.js';

/** Numbers in English words, and the words and letters that multiply a number in digits. */

const ONES =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const SCALES = new Map(
  Object.entries({ hundred: 2, thousand: 3, lakh: 5, million: 6, crore: 7, billion: 9, trillion: 12 }),
);
const PARTS = new Map(
  Object.entries({ half: 2, third: 3, quarter: 4, fourth: 4, fifth: 5, eighth: 8, tenth: 10, sixteenth: 16 }),
);
const MONEY_SCALES = new Map(
  Object.entries({ k: 3, m: 6, mm: 6, mn: 6, mln: 6, mio: 6, b: 9, bn: 9, t: 12, tn: 12, trn: 12 }),
);

const END = String.raw`(?![\p{L}\d_])`;
const any = (words: Iterable<string>) => `(?:${[...words].join('|')})${END}`;
const BELOW_100 = `(?:${any(TENS)}(?:[ -]${any(ONES.slice(1, 10))})?|${any(ONES)})`;
const BELOW_1000 = `${BELOW_100}(?: hundred${END}(?: (?:and )?${BELOW_100})?)?`;
const WHOLE = new RegExp(`${BELOW_1000}(?: ${any([...SCALES.keys()].slice(1))}(?: (?:and )?${BELOW_1000})?)*`, 'iuy');
/** A quarter and a fifth are units too, so they are fractions only of something. */
const FRACTION = new RegExp(
  String.raw`(?:(an?|${any(ONES.slice(1))})[ -])?(half${END}|(?:${[...PARTS.keys()].join('|')})s?(?=[ -](?!(?:to|in|into|as|per)\b)\p{L}))(?:(?: of)? an?(?= \p{L})|-(?=\p{L}))?`,
  'iuy',
);
const AND_A_PART = new RegExp(` and (an?|${any(ONES.slice(1))})[ -](${[...PARTS.keys()].join('|')})s?${END}`, 'iuy');
const SCALE_WORD = new RegExp(` ?(${any(SCALES.keys())})(?! of)`, 'iuy');
const MONEY_SCALE = new RegExp(
  String.raw` ?(${[...MONEY_SCALES.keys()].join('|')})(?![\p{L}\d_^²³]) ?(\p{Sc}|\p{L}+)?`,
  'iuy',
);
/** Spares most numbers the tests for words that follow. */
const MAY_CARRY_ON = / ?(?:and|hun|tho|lak|cro|[mb]ill|tri|(?:[kmbt]|m[mn]|mln|mio|[bt]r?n)(?![a-z]))/iy;
const FIRST_WORD = new RegExp(any([...ONES, ...TENS, ...PARTS.keys(), 'an?']), 'iuy');

const countOf = (word = 'a') => Math.max(1, ONES.indexOf(word.toLowerCase()));
const partOf = (count: string | undefined, part = '') =>
  Rational.of(countOf(count), PARTS.get(part.toLowerCase().replace(/s$/, '')) ?? 1);

function wholeOf(words: string): Rational {
  let [total, group] = [0n, 0n];
  for (const word of words.toLowerCase().split(/[ -]/)) {
    const scale = SCALES.get(word);
    if (scale === 2) group *= 100n;
    else if (scale) [total, group] = [total + group * 10n ** BigInt(scale), 0n];
    else group += BigInt(TENS.includes(word) ? (TENS.indexOf(word) + 2) * 10 : Math.max(0, ONES.indexOf(word)));
  }
  return Rational.of(total + group);
}

/** `twenty-five`, `half a`, `three quarters of an`. A name that somebody has defined is no number. */
export function readNumberWords(text: string, start: number, vocabulary: Vocabulary): Numeral | undefined {
  const first = textAt(FIRST_WORD, text, start);
  if (!first || (vocabulary.isExact(first) && !/^(?:a|one|quarter|fifth)$/i.test(first))) return undefined;
  if (vocabulary.classify(first) === 'variable') return undefined;
  const fraction = matchAt(FRACTION, text, start);
  const words = fraction?.[0] ?? textAt(WHOLE, text, start);
  const value = fraction ? partOf(fraction[1], fraction[2]) : wholeOf(words ?? '');
  return words ? { end: start + words.length, value, plain: `${value}` } : undefined;
}

export const oneAt = (end: number): Numeral => ({ end, value: ONE, plain: '1' });

/** "An hour and a half": the fraction alone, which is of the unit before it. */
export function readPartAfterUnit(text: string, start: number): Numeral | undefined {
  const part = matchAt(AND_A_PART, text, start);
  const value = part ? partOf(part[1], part[2]) : ZERO;
  return part ? { end: start + part[0].length, value, plain: `${value}` } : undefined;
}

function scaled(numeral: Numeral, scale: number, end: number): Numeral {
  const factor = Rational.decimal(1n, scale);
  const value = numeral.value.times(factor);
  const plain = /^[\d.]+$/.test(numeral.plain) ? `${numeral.plain}e${scale}` : `${value}`;
  return { end, value, plain, scale, uncertainty: numeral.uncertainty?.times(factor) };
}

/** The number with the words that carry it on: `and a half`, `million`, and on money `k`, `M` and `bn`. */
export function withFollowingWords(
  text: string,
  numeral: Numeral,
  followsCurrency: boolean,
  vocabulary: Vocabulary,
): Numeral {
  if (numeral.fields || !textAt(MAY_CARRY_ON, text, numeral.end)) return numeral;
  const part = readPartAfterUnit(text, numeral.end);
  const value = part && numeral.value.plus(part.value);
  let whole = part && value ? { end: part.end, value, plain: `${numeral.plain} ${part.plain}` } : numeral;
  for (let word = matchAt(SCALE_WORD, text, whole.end); word?.[1]; word = matchAt(SCALE_WORD, text, whole.end)) {
    if (vocabulary.classify(word[1]) === 'variable') break;
    const scale = SCALES.get(word[1].toLowerCase()) ?? 0;
    const span = { start: whole.end, end: whole.end + word[0].length };
    if (scale >= 9 && /^(?!en\b)/.test(vocabulary.language?.locale ?? 'en')) {
      const detail = `${quote(word[1])} is 10^${scale} in English, and 10^${2 * scale - 6} in many other languages. Write the number in digits.`;
      vocabulary.reject(new EtalonError('AMBIGUOUS_INPUT', detail, { span }));
    }
    whole = scaled(whole, scale, span.end);
  }
  const [, letters, next] = (whole.scale === undefined && matchAt(MONEY_SCALE, text, whole.end)) || [];
  if (!letters || vocabulary.classify(letters) === 'variable') return whole;
  const end = text.indexOf(letters, whole.end) + letters.length;
  // 5 t EUR/t is a price times a mass, and €10 m⁻² a price per area.
  const isUnit =
    (/^[bt]$/i.test(letters) && text[whole.end] === ' ' && !followsCurrency) ||
    /^ \w(?:⁻|-[1-3]\b(?![.,]\d| ?[kmb]))/i.test(text.slice(whole.end)) ||
    (text.includes(`/${letters}`, end) && next !== undefined);
  if (isUnit) return whole;
  const isMoney =
    next && isUnitName(next, vocabulary) && next !== 'in' && next !== 'a'
      ? vocabulary.classify(next) === 'currency'
      : followsCurrency || (end === text.trimEnd().length && isGivenInMoney(vocabulary));
  return isMoney ? scaled(whole, MONEY_SCALES.get(letters.toLowerCase()) ?? 0, end) : whole;
}

function isGivenInMoney(vocabulary: Vocabulary): boolean {
  const { isGiven, dimension } = vocabulary.expectation();
  return isGiven && dimension === 'currency';
}
