import { CHAR_0, type Digits, PLAIN_POINTS, type Rounding, roundsAway, type Zeros } from './digits.js';

const CHAR_MINUS = 45;
const CHAR_POINT = 46;
const CAPACITY = 96;

/** The longest result that the register writes. */
export const MOST_REGISTER_DIGITS = 48;

const digits = new Uint8Array(CAPACITY);

/** One array for each length of text, so that a single call makes the string and nothing else is allocated. */
const codesOfLength = Array.from({ length: CAPACITY }, (_, length) => Array.from({ length }, () => CHAR_0));

/**
 * The digits of an everyday result, in one buffer that the hot path fills again for each value.
 * They must therefore be written out before the next value is converted.
 */
class Register implements Digits {
  length = 0;
  point = 0;
  more = false;
  private negative = false;

  start(negative: boolean): void {
    this.negative = negative;
    this.length = 0;
  }

  /** Appends seven digits, less the zeros that would lead the number. */
  append(limb: number): void {
    let count = 7;
    if (this.length === 0) for (let size = 1_000_000; count > 0 && limb < size; size = (size / 10) | 0) count--;
    let rest = limb | 0;
    for (let place = this.length + count - 1; place >= this.length; place--) {
      const tens = (rest / 10) | 0;
      digits[place] = rest - tens * 10;
      rest = tens;
    }
    this.length += count;
  }

  /** `power` is that of the last digit appended. Says whether every rounding can be written without an exponent. */
  finish(power: number, more: boolean): boolean {
    this.point = this.length === 0 ? 1 : this.length + power;
    this.more = more;
    if (!more) while (this.length > 0 && digits[this.length - 1] === 0) this.length--;
    return this.point >= PLAIN_POINTS.lowest && this.point < PLAIN_POINTS.highest;
  }

  write(keep: number, rounding: Rounding, zeros: Zeros): string {
    const { length, more, negative } = this;
    let { point } = this;
    let end = length;
    let raised = 0;
    if (length > 0 && (more || length > keep)) {
      const last = keep > 0 ? (digits[keep - 1] ?? 0) : 0;
      const next = keep >= 0 ? (digits[keep] ?? 0) : 0;
      const away = roundsAway(rounding, negative, last, next, !more && length === keep + 1);
      end = Math.max(keep, 0);
      while (end > 0 && digits[end - 1] === (away ? 9 : 0)) end--;
      if (away) raised = end > 0 ? (digits[end - 1] ?? 0) + 1 : 1;
      if (end === 0) point = away ? point + 1 - Math.min(keep, 0) : 1;
      if (end === 0 && away) end = 1;
    }
    const shown = Math.max(end, zeros === 'none' ? 0 : zeros === 'places' ? keep + point - this.point : keep);
    return spell(negative && end > 0, point, shown, end, raised);
  }
}

/** Writes `shown` digits: the first `end` from the buffer, the last of those replaced if `raised`, and then zeros. */
function spell(negative: boolean, point: number, shown: number, end: number, raised: number): string {
  const lead = point > 0 ? 0 : 1 - point;
  const whole = Math.max(point, 1);
  const count = Math.max(lead + shown, whole);
  const codes = codesOfLength[(negative ? 1 : 0) + count + (count > whole ? 1 : 0)] ?? [];
  let at = 0;
  if (negative) codes[at++] = CHAR_MINUS;
  for (let index = 0; index < count; index++) {
    if (index === whole) codes[at++] = CHAR_POINT;
    const place = index - lead;
    const digit = place < 0 || place >= end ? 0 : raised > 0 && place === end - 1 ? raised : (digits[place] ?? 0);
    codes[at++] = CHAR_0 + digit;
  }
  return String.fromCharCode.apply(null, codes);
}

export const register = new Register();
