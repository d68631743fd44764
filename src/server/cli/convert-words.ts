import { type CommandLine, usageError } from './flags.js';

/** A number in any spelling, with no unit after it. */
const isBareNumber = (word: string) => /^[^\p{L}'"′″°%\p{Sc}]*\p{N}\)?(?:[eE][-+]?\d+)?$/u.test(word);

/** Parts the words of `etalon convert` into what to convert and what to convert it to. */
export function convertFields({ operands, values }: CommandLine): Record<string, string | undefined> {
  const [only = '', another] = operands;
  const words = another === undefined && / (?:to|in) /.test(only) ? only.trim().split(/\s+/) : operands;
  if (words.length === 0) throw usageError('There is nothing to convert. Try: etalon convert 5 km mi');

  const isChosen = (values.to ?? values.system ?? values.usage) !== undefined;
  const [source, target] = split(words, isChosen, values.from !== undefined);
  if (target.length > 0 && values.to !== undefined) throw usageError('The target is given twice. Give it once.');
  const [number = '', from] = source;
  const hasOwnFrom = source.length === 2 && isBareNumber(number) && values.from === undefined;
  return {
    ...(hasOwnFrom ? { value: number, from } : { value: source.join(' ') }),
    ...(target.length > 0 && { to: target.join(' ') }),
  };
}

function split(words: readonly string[], isChosen: boolean, hasFrom: boolean): [readonly string[], readonly string[]] {
  const keyword = words.lastIndexOf('to');
  if (keyword > 0) return [words.slice(0, keyword), words.slice(keyword + 1)];
  const beforeLast = words.at(-2);
  // A bare number needs the last word as its unit.
  const lacksTarget = beforeLast === undefined || (isBareNumber(beforeLast) && !hasFrom);
  if (isChosen || lacksTarget) return [words, []];
  // After a number, "in" is the inch.
  const isKeyword = beforeLast === 'in' && words.length > 2 && !isBareNumber(words.at(-3) ?? '');
  return [words.slice(0, isKeyword ? -2 : -1), words.slice(-1)];
}
