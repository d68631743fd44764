import { EtalonError } from '../errors.js';
import { type Digits, type Rounding, roundDigits, writeDigits, writePlain } from './digits.js';
import { expand, type Reach } from './expansion.js';
import type { Real } from './real.js';

const WHOLE_UP_TO = 100;
const DEFAULT_PRECISION = 20;
const TEXT_PRECISION = 10;

export interface FormatOptions {
  readonly precision?: number;
  readonly decimals?: number;
  readonly rounding?: Rounding;
  readonly lossless?: boolean;
}

/** The one rounding at the end of a calculation, as the caller asked for it. */
export class NumberFormat {
  readonly reach: Reach;
  readonly rounding: Rounding;
  readonly lossless: boolean;
  private readonly precision: number | undefined;
  private readonly decimals: number | undefined;

  constructor({ precision, decimals, rounding = 'half-even', lossless = false }: FormatOptions) {
    if (precision !== undefined && decimals !== undefined) {
      throw new EtalonError('INVALID_REQUEST', 'Give either precision or decimals, not both.', { field: 'decimals' });
    }
    this.precision = precision;
    this.decimals = decimals;
    this.rounding = rounding;
    this.lossless = lossless;
    this.reach = {
      significant: precision ?? (decimals === undefined ? DEFAULT_PRECISION : 1),
      decimals: decimals ?? -Infinity,
    };
  }

  /** Whether the caller chose the number of digits. */
  get isChosen(): boolean {
    return this.precision !== undefined || this.decimals !== undefined;
  }

  /** The same, but free to round. */
  get lossy(): NumberFormat {
    return this.lossless
      ? new NumberFormat({ precision: this.precision, decimals: this.decimals, rounding: this.rounding })
      : this;
  }

  /** The same digits, rounded to the nearest. */
  get nearest(): NumberFormat {
    return formatFor({ precision: this.precision, decimals: this.decimals });
  }

  loses(x: Digits): boolean {
    return x.more || (x.digits !== '' && x.digits.length > this.lengthOf(x, x.digits.length));
  }

  /** Returns x itself when nothing is lost. */
  round(x: Digits): Digits {
    const rounded = roundDigits(x, this.lengthOf(x, x.digits.length), this.rounding);
    if (this.lossless && rounded !== x) throw inexact();
    return rounded;
  }

  /** Writes the rounding of x, with the trailing zeros that show how far it reaches. */
  write(rounded: Digits, x: Digits): string {
    if (this.decimals !== undefined) return writeDigits(rounded, rounded.point + this.decimals);
    return writeDigits(rounded, this.lengthOf(x, 0));
  }

  /** The number for people. It is rounded from x itself, since rounding twice can be wrong. */
  writeShort(rounded: Digits, x: Digits): string {
    if (this.isChosen) return this.write(rounded, x);
    const integerDigits = Math.min(x.point, this.lengthOf(x, x.digits.length));
    // In e-notation, what is rounded anyway has no integer digits to spare.
    const keep = rounded !== x && x.point > 21 ? TEXT_PRECISION : Math.max(TEXT_PRECISION, integerDigits);
    const short = roundDigits(x, keep, this.rounding);
    return short.point > 21 && short.point <= short.digits.length ? writePlain(short, 0) : writeDigits(short);
  }

  writeReal(x: Real): string {
    const digits = expand(x, this.reach);
    return this.write(this.round(digits), digits);
  }

  private lengthOf(x: Digits, whenWhole: number): number {
    if (this.decimals !== undefined) return x.point + this.decimals;
    return this.precision ?? (x.more || x.digits.length > WHOLE_UP_TO ? DEFAULT_PRECISION : whenWhole);
  }
}

export const DEFAULT_FORMAT = new NumberFormat({});

export function formatFor(options: FormatOptions): NumberFormat {
  const { precision, decimals, rounding, lossless } = options;
  const isDefault = precision === undefined && decimals === undefined && rounding === undefined && !lossless;
  return isDefault ? DEFAULT_FORMAT : new NumberFormat(options);
}

export function inexact(): EtalonError {
  return new EtalonError(
    'INEXACT_RESULT',
    'The result would have to be rounded, which lossless forbids. Allow more digits, choose a finer unit or drop lossless.',
    { field: 'lossless' },
  );
}
