import { evaluate, isRefusal, searchUnits, type Unit } from './api.js';

const MOST_COMPLETIONS = 6;
const KEYWORDS = new Set(['to', 'per', 'square', 'cubic']);

/** A word that is not the exponent of a number, as the `e` of `1e3` is. */
const WORD_BEFORE = /(?!(?<=\d)[eE]\d*$)[\p{L}°][\p{L}\d_°]*$/u;
const WORD_AFTER = /^[\p{L}\d_]*/u;

export interface Word {
  readonly start: number;
  readonly end: number;
  /** The part before the caret. */
  readonly typed: string;
}

export function wordAt(text: string, caret: number): Word | undefined {
  const [typed] = WORD_BEFORE.exec(text.slice(0, caret)) ?? [];
  if (typed === undefined || KEYWORDS.has(typed)) return undefined;
  const [rest = ''] = WORD_AFTER.exec(text.slice(caret)) ?? [];
  return { start: caret - typed.length, end: caret + rest.length, typed };
}

/** The units that a word might become. Right after `to`, those that fit the left side are offered if there are any. */
export async function completionsFor(text: string, word: Word, signal: AbortSignal): Promise<Unit[]> {
  const search = async (filter = {}) => {
    const page = await searchUnits({ q: word.typed, limit: String(MOST_COMPLETIONS), ...filter }, signal);
    return isRefusal(page) ? [] : page.items;
  };
  const [, expression] = /^(.+)\sto\s+$/.exec(text.slice(0, word.start)) ?? [];
  const left = expression === undefined ? undefined : await evaluate({ expression, options: [] }, signal);
  const fitting = left && !isRefusal(left) ? await search({ compatibleWith: left.unit }) : [];
  return fitting.length > 0 ? fitting : search();
}
