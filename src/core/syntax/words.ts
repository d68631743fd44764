import { matchAt, textAt } from './numerals.js';
import type { Vocabulary } from './vocabulary.js';

const LETTER = String.raw`\p{L}\p{Sc}\p{So}%‰‱_`;
/** The length is capped so that a run such as `a1a1a1…` is not scanned again from each letter. */
const WORD_SOURCE = String.raw`[${LETTER}][${LETTER}\p{M}\d₀-₉]{0,99}`;
const WORD = new RegExp(`${WORD_SOURCE}|''|′′|['"′″]`, 'uy');
const NEXT_WORD = new RegExp(String.raw`(?:\.? {1,3}|[.'-])(${WORD_SOURCE})|\.? ?\(([^()]{1,40})\)`, 'uy');
/** Plain letters that no digit or further word follows, which is most names. */
const LONE_WORD = /[A-Za-z]{1,100}(?=$|[*/^)+]| [-+*/\d])/y;
const MOST_WORDS = 8;

/** Where the name that starts at `start` ends, or undefined if none starts there. */
export function nameEnd(text: string, start: number, vocabulary: Vocabulary): number | undefined {
  const lone = textAt(LONE_WORD, text, start);
  if (lone) return start + lone.length;
  const word = textAt(WORD, text, start);
  if (word === undefined) return undefined;
  const isKnown = (end: number) => vocabulary.classify(text.slice(start, end)) !== undefined;
  const phrase = phraseEnds(text, start, word, vocabulary).find(isKnown);
  if (phrase !== undefined) return phrase;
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
  return ends.length === 0 ? ends : ends.reverse().filter((candidate) => !splitsAPower(text, start, candidate));
}

const POWER_FOLLOWS = / ?\^|[²³]| (?:squared|cubed)\b/y;

/** In "miles per hour squared" the power belongs to the hour alone. */
function splitsAPower(text: string, start: number, end: number): boolean {
  return matchAt(POWER_FOLLOWS, text, end) !== null && / per /i.test(text.slice(start, end));
}

const SPELLABLE = new RegExp(`^${WORD_SOURCE}(?:[ -]${WORD_SOURCE}){0,${MOST_WORDS - 1}}$`, 'u');

/** Whether the lexer could read the text as one name. */
export const isSpellable = (text: string): boolean => SPELLABLE.test(text);
