import { matchAt, textAt } from './numerals.js';
import type { Vocabulary } from './vocabulary.js';

const LETTER = String.raw`\p{L}\p{Sc}\p{So}%‰‱_`;
/** The length is capped so that a run such as `a1a1a1…` is not scanned again from each letter. */
const WORD_SOURCE = String.raw`[${LETTER}][${LETTER}\p{M}\d₀-₉]{0,99}`;
const WORD = new RegExp(`${WORD_SOURCE}|''|′′|['"′″]`, 'uy');
const NEXT_WORD = new RegExp(String.raw`(?:\.? {1,3}|[.'-])(${WORD_SOURCE})|\.? ?\(([^()]{1,40})\)`, 'uy');
/** Plain letters that no digit or further word follows, which is most names. */
const LONE_WORD = /[A-Za-z]{1,100}(?=$|[*/^)+]| [-+*/\d]| to )/y;
const INITIALS = /[a-z]\.[a-z]\.[a-z](?![a-z])|c\.c(?=\.)/iy;
const POWER_FOLLOWS = / ?(?:\^|\*\*)|[²³⁻]|-?\d(?!\d)|[ -](?:squared|cubed)\b/y;
const MOST_WORDS = 8;

/** Where the name that starts at `start` ends, or undefined if none starts there. `isRaised` follows "square". */
export function nameEnd(text: string, start: number, isRaised: boolean, vocabulary: Vocabulary): number | undefined {
  const head = gluedHead(text, start, vocabulary) ?? textAt(LONE_WORD, text, start);
  if (head) return start + head.length;
  const word = textAt(WORD, text, start);
  if (word === undefined) return undefined;
  const isKnown = (end: number) => vocabulary.classify(text.slice(start, end)) !== undefined;
  const initials = word.length === 1 ? textAt(INITIALS, text, start) : undefined;
  if (initials && isKnown(start + initials.length)) return start + initials.length;
  for (const end of phraseEnds(text, start, word, vocabulary)) {
    if (isKnown(end) && !splitsAPower(text, start, end, isRaised, vocabulary)) return end;
  }
  const end = start + word.length;
  const firstDigit = word.search(/\d/);
  if (firstDigit < 0 || isKnown(end) || vocabulary.isFunction(word)) return end;
  // In `m2` and `1h30min` the digits are no part of the name; in a misspelt `x1y` they are.
  return isKnown(start + firstDigit) ? start + firstDigit : end;
}

/** Where a name of several words could end, the furthest first. */
function phraseEnds(text: string, start: number, first: string, vocabulary: Vocabulary): number[] {
  const ends: number[] = [];
  let word = first;
  let end = start + first.length;
  for (let count = 1; count < MOST_WORDS; count++) {
    const step = matchAt(NEXT_WORD, text, end);
    if (!step) break;
    const [whole, next = '', bracketed] = step;
    const bare = next.replace(/\d+$/, '');
    if (bracketed === undefined && !vocabulary.mayContinue(word, next) && !vocabulary.mayContinue(word, bare)) break;
    end += whole.length;
    if (bare !== next) ends.push(end - next.length + bare.length);
    ends.push(end);
    word = next;
  }
  return ends.reverse();
}

/** In `lb-ft²` and "miles per hour squared" the power belongs to the last word, and in "cubic feet per minute" to the first. */
function splitsAPower(text: string, start: number, end: number, isRaised: boolean, vocabulary: Vocabulary): boolean {
  const powerFollows = textAt(POWER_FOLLOWS, text, end) !== undefined;
  if (!powerFollows && !isRaised) return false;
  const phrase = text.slice(start, end);
  const lastWord = phrase.slice(phrase.search(/[^ .-]*$/));
  if (/[ -]per[ -]/i.test(phrase)) return true;
  // Nor is `oz t-1` an inverse troy ounce, or `kPa g-1` an inverse gauge pressure.
  const isRatio = lastWord === 'g' || vocabulary.areAlike(phrase.slice(0, -lastWord.length - 1), lastWord);
  return powerFollows && (isRatio || vocabulary.hasFactorLike(phrase, lastWord));
}

/** The products that engineers' tables write without a sign: kJ/kgK, Wm-2, Nmm, Pas. A plural such as kgs is none. */
const GLUED = new RegExp(
  [
    '(?:k?g|lbf?|kgf|k?mol)(?=(K|°[CF]|[cm]?m|hr?|ft|in)(?![A-Za-z_]))',
    '(?:[kMm]?N|k?[WJ]|[km]?Pa|[VAΩ])(?=(K|°[CF]|[cm]?m|s)(?![A-Za-z_]))',
    '(?:c?m|ft)(?=(K|°[CF])(?![A-Za-z_]))|m(?=(s)(?![A-Za-z_]))',
  ].join('|'),
  'y',
);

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
  const mayBeProduct = head === 'm' && (powerFollows || text[start - 1] === '/');
  return mayBeProduct && vocabulary.isProductAt({ start, end: start + word.length }) ? head : undefined;
}

const SPELLABLE = new RegExp(`^${WORD_SOURCE}(?:[ -]${WORD_SOURCE}){0,${MOST_WORDS - 1}}$`, 'u');

/** Whether the lexer could read the text as one name. */
export const isSpellable = (text: string): boolean => SPELLABLE.test(text);
