/** Every pair of base-36 digits. Looking them up is much quicker than writing a number, and leaves less garbage. */
export const DIGIT_PAIRS = Array.from({ length: 36 * 36 }, (_, index) => index.toString(36).padStart(2, '0'));

const pair = (number: number) => DIGIT_PAIRS[Math.floor(number) % 1296] ?? '';

/** The last eight base-36 digits of a whole number. */
export const eightDigits = (number: number) =>
  pair(number / 1296 ** 3) + pair(number / 1296 ** 2) + pair(number / 1296) + pair(number);
