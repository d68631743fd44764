// The UN/CEFACT codes are a tenth of a browser bundle, so it has them only if `etalon/trade-codes` is imported.
import { EtalonError } from '../core/base/errors.js';
import type * as catalog from '../core/catalog/unece/index.js';
import type { Notation } from '../core/notations/notation.js';
import type * as notations from '../core/notations/unece/index.js';

type TradeCodes = typeof catalog & typeof notations;

let included: TradeCodes | undefined;

export function includeTradeCodes(codes: TradeCodes): void {
  included = codes;
}

function required(field: string | undefined): TradeCodes {
  if (included) return included;
  const detail = "This browser bundle has no UN/CEFACT codes. Add import 'etalon/trade-codes', or ask the service.";
  throw new EtalonError('INVALID_REQUEST', detail, { field });
}

const onceIncluded = (name: 'uneceNotation' | 'opcuaNotation'): Notation => ({
  read: (text, scope) => required(scope.field)[name].read(text, scope),
  write: (unit, scope) => required('toNotation')[name].write(unit, scope),
});

export const uneceNotation = onceIncluded('uneceNotation');
export const opcuaNotation = onceIncluded('opcuaNotation');
export const codeOf: TradeCodes['codeOf'] = (unit, scope) => included?.codeOf(unit, scope);
export const isCurrentCode: TradeCodes['isCurrentCode'] = (text) => included?.isCurrentCode(text) ?? false;
