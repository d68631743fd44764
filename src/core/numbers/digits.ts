export const ROUNDINGS = ['half-even', 'half-up', 'down', 'up', 'floor', 'ceiling'] as const;

export type Rounding = (typeof ROUNDINGS)[number];

/** The leading decimal digits of a number, which is ±0.`digits` × 10^`point`. */
export interface Digits {
  readonly negative: boolean;
  /** Without leading zeros, so empty for zero. */
  readonly digits: string;
  readonly point: number;
  /** Further non-zero digits follow. When none do, `digits` has no trailing zeros. */
  readonly more: boolean;
}

export const NO_DIGITS: Digits = { negative: false, digits: '', point: 1, more: false };

const CHAR_0 = 48;
const CHAR_5 = 53;
const CHAR_9 = 57;

export function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits.charCodeAt(end - 1) === CHAR_0) end--;
  return end === digits.length ? digits : digits.slice(0, end);
}

/** The digits of ±`integer` × 10^`power`. */
export function wholeDigits(negative: boolean, integer: string, power: number): Digits {
  if (integer === '0') return NO_DIGITS;
  return { negative, digits: withoutTrailingZeros(integer), point: integer.length + power, more: false };
}

function roundsAway({ negative, digits, more }: Digits, keep: number, rounding: Rounding): boolean {
  switch (rounding) {
    case 'half-even':
    case 'half-up': {
      const next = keep < 0 ? CHAR_0 : digits.charCodeAt(keep);
      if (next !== CHAR_5) return next > CHAR_5;
      const isTie = !more && digits.length === keep + 1;
      return !isTie || rounding === 'half-up' || digits.charCodeAt(keep - 1) % 2 === 1;
    }
    case 'down':
      return false;
    case 'up':
      return true;
    case 'floor':
      return negative;
    case 'ceiling':
      return !negative;
  }
}

/** Rounds to `keep` leading digits, and returns x itself if that loses nothing. A cut-off x needs one digit more. */
export function roundDigits(x: Digits, keep: number, rounding: Rounding): Digits {
  const { negative, digits, point } = x;
  if (digits === '' || (!x.more && digits.length <= keep)) return x;
  const away = roundsAway(x, keep, rounding);
  if (keep <= 0) return away ? { negative, digits: '1', point: point - keep + 1, more: false } : NO_DIGITS;
  let end = keep;
  const dropped = away ? CHAR_9 : CHAR_0;
  while (digits.charCodeAt(end - 1) === dropped) end--;
  if (!away) return { negative, digits: digits.slice(0, end), point, more: false };
  if (end === 0) return { negative, digits: '1', point: point + 1, more: false };
  const raised = digits.slice(0, end - 1) + String.fromCharCode(digits.charCodeAt(end - 1) + 1);
  return { negative, digits: raised, point, more: false };
}

/** Writes rounded digits, padded with zeros to `length` of them. */
export function writePlain({ negative, digits, point }: Digits, length: number): string {
  const padded = digits.length < length ? digits.padEnd(length, '0') : digits;
  let text: string;
  if (point >= padded.length) text = padded.padEnd(point, '0');
  else if (point > 0) text = `${padded.slice(0, point)}.${padded.slice(point)}`;
  else text = `0.${'0'.repeat(-point)}${padded}`;
  return negative ? `-${text}` : text;
}

/** The same, but in e-notation below 1e-7 and from 1e21. */
export function writeDigits(x: Digits, length = 0): string {
  if (x.point >= -6 && x.point <= 21) return writePlain(x, length);
  const exponent = x.point - 1;
  return `${writePlain({ ...x, point: 1 }, length)}e${exponent > 0 ? '+' : ''}${exponent}`;
}
