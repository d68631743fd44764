import { EtalonError } from '../../core/index.js';

/** A double holds any number of up to 15 digits with an exponent of up to two. */
const MAY_LOSE_DIGITS = /[\d.]{16}|[eE][+-]?\d{3}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const NUMBER = /^(-?\d+)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;

/** The number that a JSON or GraphQL literal means: a double if that is the same, and otherwise text with every digit. */
export function exactNumber(literal: string): string | number {
  if (!MAY_LOSE_DIGITS.test(literal) || `${Number(literal)}` === literal) return Number(literal);
  const [, whole, fraction = '', exponent = '0'] = NUMBER.exec(literal) ?? [];
  // Without its point, the text means the same under either decimalMark.
  return fraction ? `${whole}${fraction}e${Number(exponent) - fraction.length}` : literal;
}

export const notJson = (reason: string) =>
  new EtalonError(
    'INVALID_REQUEST',
    `The body is not JSON: ${reason}. Send an object such as {"value": 5, "from": "km", "to": "mi"}.`,
  );

/** JSON.parse, except that no digit of a number is lost. */
export function parseExactJson(body: string): unknown {
  const text = body.charCodeAt(0) === 0xfeff ? body.slice(1) : body;
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    throw notJson(error instanceof SyntaxError && text.trim() ? error.message : 'it is empty');
  }
  if (!MAY_LOSE_DIGITS.test(text)) return parsed;
  const guarded = text.replace(STRING_OR_NUMBER, (token) => {
    const exact = token.startsWith('"') ? undefined : exactNumber(token);
    return typeof exact === 'string' ? `"${exact}"` : token;
  });
  return guarded === text ? parsed : JSON.parse(guarded);
}
