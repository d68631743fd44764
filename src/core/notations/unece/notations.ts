import { EtalonError } from '../../base/errors.js';
import { writeNames } from '../../units/write.js';
import type { Notation } from '../notation.js';
import { AS_CODE, AS_UNIT_ID, type CodeForm } from './code-forms.js';
import { unitOfCode } from './read.js';
import { unknownCode } from './suggestions.js';
import { codeOf, codesOfSize } from './write.js';

function codeNotation(form: CodeForm): Notation {
  return {
    read(text, scope) {
      const unit = unitOfCode(form.read(text.trim()), scope);
      if (!unit) throw unknownCode(text.trim(), form, scope);
      return [unit];
    },
    write(unit, scope) {
      const code = codeOf(unit, scope);
      if (code !== undefined) return form.write(code);
      const equal = codesOfSize(unit, scope).slice(0, 1).map(form.write);
      const wayOut = equal.length > 0 ? `Give to=${equal}, which has the same size` : 'Give a code as to';
      throw new EtalonError(
        'INVALID_REQUEST',
        `Recommendation 20 has no code for ${writeNames(unit)}. ${wayOut}, or set toNotation=default.`,
        { field: 'toNotation', suggestions: equal.map((each) => `to=${each}`) },
      );
    },
  };
}

/** The codes of UN/CEFACT Recommendation 20, and the packages of Recommendation 21. */
export const uneceNotation = codeNotation(AS_CODE);

/** The same codes, as the UnitId of OPC UA's EUInformation. */
export const opcuaNotation = codeNotation(AS_UNIT_ID);
