import type { Span } from '../base/errors.js';
import { matchAt, textAt } from './numerals.js';
import { POWER_WORDS } from './operators.js';
import { isUnitName, type Vocabulary } from './vocabulary.js';

const LETTER = String.raw`\p{L}\p{Sc}\p{So}%‰‱_`;
/** The length is capped so that a run such as `a1a1a1…` is not scanned again from each letter. */
const WORD_SOURCE = String.raw`[${LETTER}][${LETTER}\p{M}\d₀-₉]{0,99}`;
export const WORD = new RegExp(`${WORD_SOURCE}|''|′′|['"′″]`, 'uy');
const NEXT_WORD_SOURCE = String.raw`(?:\.? {1,3}|[.'-]|(?<="))(${WORD_SOURCE})|\.? ?[\(\[\{]([^\(\)\[\]\{\}]{1,40})[\)\]\}]`;
const NEXT_WORD = new RegExp(NEXT_WORD_SOURCE, 'uy');
/** A unit has no differences and no lists, so there `volt - ampere` and `ton, assay` can be names. */
const NEXT_WORD_OF_UNIT = new RegExp(`(?: -(?= )|,(?= ))?(?:${NEXT_WORD_SOURCE})`, 'uy');
/** Plain letters that no digit or further word follows, which is most names. */
const LONE_WORD = /[A-Za-z]{1,100}(?=$|[*/^)+]| [+*/\d]| to )/y;
const INITIALS = /[a-z]\.[a-z]\.[a-z](?![a-z])|c\.c(?=\.)/iy;
const POWER_FOLLOWS = / ?(?:\^|\*\*)|[²³⁻]|-?\d(?!\d)|[ -](?:squared|cubed)\b/y;
const INVERSE_FOLLOWS = /\^?[-⁻]/y;
const PER_AREA_FOLLOWS = /\^?[-⁻][23²³]/y;
/** Symbols with an operator in them: the Nm³ and Sm^3 of the gas trade, and the % w/v of a pharmacy. */
const WITH_OPERATOR = /[A-Za-z]{2,4}(?:³|\^3(?![\d.]))|% ?(?:[wvmWVM]\/[wvmWVM]\b|\([wvm]\/[wvm]\))/y;
const MOST_WORDS = 8;

/** Words that say which of several units of one name is meant, on either side of it. */
export const QUALIFIER_WORD =
  /^(?:us|uk|imp|imperial|british|american|metric|troy|survey|dry|liq|liquid|fluid|long|short|international|avoirdupois|avdp|apothecar(?:y|ies)|statute|nautical|thermochemical|sidereal|tropical|julian|gregorian|force)$/i;

export interface NamePlace {
  /** It follows "square" or "cubic". */
  readonly isRaised: boolean;
  /** It follows "per" or a slash. */
  readonly isDivisor: boolean;
  /** The text is a unit, with no number of its own. */
  readonly inUnit: boolean;
}

/** Where the name that starts at `start` ends, or undefined if none starts there. */
export function nameEnd(text: string, start: number, place: NamePlace, vocabulary: Vocabulary): number | undefined {
  const symbol = textAt(WITH_OPERATOR, text, start);
  if (symbol && (vocabulary.isExact(symbol) || (/^MM?f/.test(symbol) && vocabulary.classify(symbol))))
    return start + symbol.length;
  const head = gluedHead(text, start, vocabulary) ?? textAt(LONE_WORD, text, start);
  if (head) return start + head.length;
  const word = textAt(WORD, text, start);
  if (word === undefined) return undefined;
  const isKnown = (end: number) => vocabulary.classify(text.slice(start, end)) !== undefined;
  const initials = word.length === 1 ? textAt(INITIALS, text, start) : undefined;
  if (initials && isKnown(start + initials.length)) return start + initials.length;
  const isCall = text[start + word.length] === '(' && vocabulary.isFunction(word) && !isKnown(start + word.length);
  for (const end of isCall ? [] : phraseEnds(text, start, word, place, vocabulary)) {
    if (isKnown(end) && !isSplit(text, { start, end }, place, vocabulary)) return end;
  }
  const end = start + word.length;
  const firstDigit = word.search(/\d/);
  if (firstDigit < 0 || isKnown(end) || vocabulary.isFunction(word)) return end;
  // In `m2`, `1h30min` and `2cmx3cm` the digits are no part of the name; in `C62` and a misspelt `x1y` they are.
  if (word[firstDigit - 1] === '_' || (place.inUnit && /\d\d|\D0/.test(word))) return end;
  const beforeTimes = /[xX]/.test(word.charAt(firstDigit - 1)) ? firstDigit - 1 : firstDigit;
  return [start + firstDigit, start + beforeTimes].find(isKnown) ?? end;
}

/** `square_meter` and `kg_per_m3` are words joined by underscores. An unknown `m_s` or `T_K` is somebody's variable. */
export function joinsWords(word: string, vocabulary: Vocabulary): boolean {
  const parts = word.split('_');
  if (parts.includes('') || vocabulary.classify(word) !== undefined) return false;
  const isJoining = (part: string) => /^(?:per|squared|cubed)$/i.test(part) || POWER_WORDS.has(part.toLowerCase());
  return (
    parts.some(isJoining) ||
    parts.every((part) => (part.length > 3 || part === 'ohm') && vocabulary.classify(part) === 'unit')
  );
}

/** Where a name of several words could end, the furthest first. */
function phraseEnds(text: string, start: number, first: string, place: NamePlace, vocabulary: Vocabulary): number[] {
  const ends: number[] = [];
  let word = first;
  let end = start + first.length;
  for (let count = 1; count < MOST_WORDS; count++) {
    const step = matchAt(place.inUnit ? NEXT_WORD_OF_UNIT : NEXT_WORD, text, end);
    if (!step) break;
    const [whole, next = '', bracketed] = step;
    const bare = next.replace(/\d+$/, '');
    if (
      bracketed === undefined &&
      word !== '"' &&
      !vocabulary.mayContinue(word, next) &&
      !vocabulary.mayContinue(word, bare)
    )
      break;
    end += whole.length;
    if (bare !== next) ends.push(end - next.length + bare.length);
    ends.push(end);
    word = next;
  }
  return ends.reverse();
}

/** Whether a known name of several words is here read word by word. */
function isSplit(text: string, span: Span, { isRaised, isDivisor }: NamePlace, vocabulary: Vocabulary): boolean {
  const phrase = text.slice(span.start, span.end);
  const powerFollows = textAt(POWER_FOLLOWS, text, span.end) !== undefined;
  // A cubic metre of water is no cubed pressure, and a stick of butter in cups needs the butter's density.
  const byWords = (typed: string) => [typed, typed.replace(/ of /i, ' ')] as const;
  if (/ of /i.test(phrase) && (isRaised || vocabulary.takesSecond({ span, ways: byWords, warns: 'second' })))
    return true;
  if (!/[ -]per[ -]/i.test(phrase)) return powerFollows && raisesLastWord(phrase, vocabulary);
  // In "miles per hour squared" the power belongs to the last word, and in "cubic feet per minute" to the first.
  if (powerFollows || isRaised) return true;
  // The hour of "gram per square metre hour" divides too.
  const [next, word = ''] = matchAt(NEXT_WORD, text, span.end) ?? [];
  if (next && (!word || POWER_WORDS.has(word) || (!/^(?:in|as|an?)$/.test(word) && isUnitName(word, vocabulary))))
    return true;
  const ways = (typed: string) => [typed.replace(/ per /i, '/'), `(${typed})`] as const;
  return isDivisor && !vocabulary.takesSecond({ span, ways, warns: 'unconfirmed' });
}

/** In `lb-ft²` the power belongs to the foot alone. */
function raisesLastWord(phrase: string, vocabulary: Vocabulary): boolean {
  const lastWord = phrase.slice(phrase.search(/[^ .-]*$/));
  // `oz t-1` is no inverse troy ounce, nor is `kPa g-1` an inverse gauge pressure.
  const isRatio = lastWord === 'g' || vocabulary.areAlike(phrase.slice(0, -lastWord.length - 1), lastWord);
  return isRatio || vocabulary.hasFactorLike(phrase, lastWord);
}

/** The products that engineers' tables write without a sign: kJ/kgK, Wm-2, Nmm, Pas. A plural such as kgs is none. */
const GLUED = new RegExp(
  [
    '(?:k?g|lbf?|kgf|k?mol)(?=(K|°[CFK]|[cm]?m|hr?|ft|in)(?![A-Za-z_]))',
    '(?:[kMm]?N|k?[WJ]|[km]?Pa|[VAΩ])(?=(K|°[CF]|[cm]?m|s)(?![A-Za-z_]))',
    '(?:c?m|ft)(?=(K|°[CFK])(?![A-Za-z_]))|m(?=(s)(?![A-Za-z_]))',
  ].join('|'),
  'y',
);

/** A lone word that is no glued product and no number, and has no cube after it. */
export const PLAIN_NAME = new RegExp(String.raw`(?!${GLUED.source}|[oO][nN][eE]\b)${LONE_WORD.source}(?!\^3)`, 'y');

/** A power after this symbol belongs to its metre alone: Nm² is N·m². */
export const ENDS_IN_A_FACTOR = /^[kMm]?Nm$/;

function gluedHead(text: string, start: number, vocabulary: Vocabulary): string | undefined {
  const match = matchAt(GLUED, text, start);
  if (!match) return undefined;
  const word = match.join('');
  const withDigits = textAt(WORD, text, start) ?? word;
  if (vocabulary.classify(word) === 'variable' || (withDigits !== word && vocabulary.isExact(withDigits)))
    return undefined;
  const [head] = match;
  if (!vocabulary.isExact(word)) return head;
  const powerFollows = textAt(POWER_FOLLOWS, text, start + word.length) !== undefined;
  if (ENDS_IN_A_FACTOR.test(word)) return powerFollows ? head : undefined;
  // ms-1 and W/mK have a millisecond and a millikelvin, unless those do not fit.
  if (!(head === 'm' || word === 'gm') || !(powerFollows || text[start - 1] === '/')) return undefined;
  const span = { start, end: start + word.length };
  const isAsLikely =
    word === 'mK' ||
    (powerFollows && text[start - 1] === '/') ||
    (textAt(INVERSE_FOLLOWS, text, span.end) !== undefined && word !== 'gm');
  const isProductFirst = word === 'gm' && textAt(PER_AREA_FOLLOWS, text, span.end) !== undefined;
  const both = [word, `${head}·${word.slice(1)}`] as const;
  const ways = () => (isProductFirst ? ([both[1], both[0]] as const) : both);
  const warns = isAsLikely || isProductFirst ? 'second or unconfirmed' : 'second';
  return isProductFirst !== vocabulary.takesSecond({ span, ways, warns }) ? head : undefined;
}

const SPELLABLE = new RegExp(`^${WORD_SOURCE}(?:[ -]${WORD_SOURCE}){0,${MOST_WORDS - 1}}$`, 'u');

/** Whether the lexer could read the text as one name. */
export const isSpellable = (text: string): boolean => SPELLABLE.test(text);
