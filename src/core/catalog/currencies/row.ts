import type { CurrencyDeclaration } from '../declaration.js';

export function currency(
  code: string,
  name: string,
  minorUnits: number | null,
  spellings: Pick<CurrencyDeclaration, 'plural' | 'symbols' | 'names'> = {},
): CurrencyDeclaration {
  return { code, name, minorUnits, ...spellings };
}
