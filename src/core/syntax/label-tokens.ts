import { EtalonError } from '../base/errors.js';
import { matchAt, textAt } from './numerals.js';
import { OPERATOR_WORDS } from './operators.js';
import type { Token } from './token.js';
import type { Vocabulary } from './vocabulary.js';

/** Finds labels for the lexer. Their tokens are names in braces. */

const BRACED = /\{( *[^{}\p{C} ][^{}\p{C}]{0,59})\}/uy;
const CHANGES_THE_SIZE = /^(?:th|IT|US|UK|imp|troy)$/i;
/** tCO2e, gC and %RH. */
const UNIT_BEFORE_LABEL = /(?:[kMGTPmµμu]?[gt]|lb|MM?T)(?=CO[2₂]|CH[4₄]|N[2₂]O|[CNP](?![A-Za-z\d]))|%(?=[rR]H)/y;
/** J/kg, J/mol-, kJ per kg mol, J / (1 kg and mol⁻¹, before the next word. */
const BELOW_THE_LINE = /(?:(?:\/ ?|per )(?:\([\d.]*)? ?(?:(?!to |in |of )\p{L}+[\d²³]?[ ·-]+)*\p{L}*|⁻¹ )$/u;

export interface FoundName {
  readonly text: string;
  readonly end: number;
}

export function bracedLabelAt(text: string, start: number, vocabulary: Vocabulary): FoundName | undefined {
  const [whole, label = ''] = matchAt(BRACED, text, start) ?? [];
  if (!whole) return undefined;
  const end = start + whole.length;
  // The variants that are known are part of their unit's name.
  if (CHANGES_THE_SIZE.test(label) && /[\p{L}²³]/u.test(text.charAt(start - 1))) {
    const detail = `${whole} qualifies the unit, and no such variant of it is known. Write the variant's own symbol, or leave it out if it changes nothing.`;
    vocabulary.reject(new EtalonError('UNKNOWN_UNIT', detail, { span: { start, end } }));
  }
  return { text: `{${label.trim()}}`, end };
}

/** The bracket of (NH4)2SO4 opens no group. */
export const OPENS_FORMULA = /\((?:[A-Z][a-z]?[\d₂-₉]*){2,6}\)[\d₂-₉][A-Z]/y;

/** The label that `word` starts, or the unit that is glued before one. `tokens` are those before it. */
export function labelAt(
  text: string,
  start: number,
  word: string,
  tokens: readonly Token[],
  vocabulary: Vocabulary,
): FoundName | undefined {
  // The unit may have a power: m3 CO2.
  let place = tokens.length - 1;
  while (place > 0 && isOfAPower(tokens[place])) place--;
  const before = place < 0 ? undefined : tokens[place];
  const unit = before?.type === 'name' ? before.text : undefined;
  if (!vocabulary.mayBeLabel(word, unit !== undefined) || (word !== 'of' && OPERATOR_WORDS.has(word))) return undefined;
  const head = textAt(UNIT_BEFORE_LABEL, text, start);
  if (head && !vocabulary.isExact(word)) return { text: head, end: start + head.length };
  const inDenominator =
    tokens[place - 1]?.is('/') === true || BELOW_THE_LINE.test(text.slice(Math.max(0, start - 24), start));
  const found = vocabulary.labelAt({ text, start, word, unit, inDenominator });
  return found && { text: `{${found.label}}`, end: found.end };
}

const isOfAPower = (token?: Token) =>
  !!token && token.type !== 'name' && !token.spaced && (token.endsOperand || token.is('^'));
