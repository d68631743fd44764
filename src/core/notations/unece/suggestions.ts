import { attempt, EtalonError, either, quote } from '../../base/errors.js';
import { isCurrentCode, isDeleted, successorsOf } from '../../catalog/unece/rows.js';
import type { Scope } from '../../evaluation/scope.js';
import { readTrustedUnit } from '../../evaluation/trusted.js';
import { Unit } from '../../units/unit.js';
import { writeNames } from '../../units/write.js';
import { AS_CODE, AS_UNIT_ID, type CodeForm } from './code-forms.js';
import { unitOfCode } from './read.js';
import { codeOf, codesOfSize, packagesNamed } from './write.js';

const MOST_SUGGESTIONS = 3;
const LONGEST_TRANSLATED = 100;

export function unknownCode(text: string, form: CodeForm, scope: Scope): EtalonError {
  const code = form.read(text);
  const codes = [...new Set(meantCodes(text, code, scope))].slice(0, MOST_SUGGESTIONS);
  const named = codes.map(
    (each) => `${form.write(each)} (${writeNames(unitOfCode(each, scope) ?? Unit.ONE) || 'one'})`,
  );
  const cause = isDeleted(code) ? 'has been deleted from Recommendation 20' : `is not ${form.noun}`;
  const other = [AS_CODE, AS_UNIT_ID].find(({ read }) => isCurrentCode(read(text)));
  const option = `${scope.field === 'to' ? 'toNotation' : 'notation'}=${other?.notation ?? 'default'}`;
  const wayOut = other
    ? `It is ${other.noun}: write ${named[0]}, or set ${option}.`
    : named.length > 0
      ? `Did you mean ${either(named)}?`
      : `Give a current code, such as ${form.write('KGM')} for the kilogram, or set ${option}.`;
  return new EtalonError('UNKNOWN_UNIT', `${quote(text)} ${cause}. ${wayOut}`, {
    suggestions: [...codes.map(form.write), ...(other ? [option] : [])],
  });
}

/** Codes are dense, so one that is a letter away is no evidence and is never offered. */
function meantCodes(text: string, code: string, scope: Scope): string[] {
  const exact = [text, AS_UNIT_ID.read(text)].filter(isCurrentCode);
  if (exact.length > 0) return exact;
  const moved = successorsOf(code);
  if (text.length > LONGEST_TRANSLATED || /^-?\d*$/.test(text)) return moved;
  const asWords = [...translations(text, scope), ...packagesNamed(text)];
  // Of two letters, nearly every pair is some code: kt is no kit.
  const inCapitals = [text.toUpperCase()].filter((each) => each.length === 3 && isCurrentCode(each));
  return [...inCapitals, ...asWords, ...moved];
}

/** The codes of what the default notation would read, which for a gallon is each region's. */
function translations(text: string, scope: Scope): string[] {
  const variants = scope.registry.lookUp(text)?.entries[0]?.traits.variants;
  const units = variants?.map(({ entry }) => Unit.of(entry.unit)) ?? [
    attempt(() => readTrustedUnit(text, scope.registry)),
  ];
  return units.flatMap((unit) => (unit instanceof Unit && (codeOf(unit, scope) ?? codesOfSize(unit, scope)[0])) || []);
}
