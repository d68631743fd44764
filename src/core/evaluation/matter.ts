import { attempt, EtalonError, inField, quote } from '../base/errors.js';
import { type Real, sign } from '../numbers/real.js';
import type { Matter } from '../plans/substance-chain.js';
import { parsePart } from '../syntax/parser.js';
import { describeUnitDimension } from '../units/write.js';
import { realOf } from '../values/measured.js';
import { Evaluator } from './evaluate-tree.js';
import { findSubstance } from './find-substance.js';
import type { Scope } from './scope.js';
import { readTrustedUnit } from './trusted.js';

/** The options `substance`, `conditions` and `gwp`. */
export function readMatter(scope: Scope): Matter {
  const { substance: typed, conditions, gwp, isSubstanceOptional } = scope.options;
  const substance =
    typed === undefined ? undefined : attempt(() => inField('substance', () => findSubstance(typed, scope)));
  if (substance instanceof EtalonError && !isSubstanceOptional) throw substance;
  if (substance && !(substance instanceof EtalonError)) scope.labels.substances.push(substance);
  return {
    substance,
    isOptional: isSubstanceOptional,
    gwp,
    ...(conditions !== undefined && scope.within('conditions', conditions, () => readConditions(conditions, scope))),
  };
}

/** `20 °C, 1 atm`, in either order, or one of them. */
function readConditions(text: string, scope: Scope): Pick<Matter, 'temperature' | 'pressure'> {
  const state: { temperature?: Real; pressure?: Real } = {};
  for (const { index, 0: part } of text.matchAll(/(?<=^|[,;]| and | at )(?:(?![;]|(?<!\d),|,(?!\d)| and | at ).)+/g)) {
    if (/^(?:and|at) /.test(part) || (text[index - 1] === ',' && /\d/.test(text[index - 2] ?? ''))) continue;
    const { value, unit } = new Evaluator(scope).evaluate(
      parsePart(text, { start: index, end: index + part.length }, 'quantity', scope),
    );
    const dimension = describeUnitDimension(unit);
    if ((dimension !== 'temperature' && dimension !== 'pressure') || state[dimension]) {
      const detail = `\`conditions\` are one temperature and one pressure, as in "20 °C, 1 atm", and ${quote(part.trim())} is neither or a second one. Correct it.`;
      throw new EtalonError('DIMENSION_MISMATCH', detail);
    }
    const absolute = readTrustedUnit(dimension === 'pressure' ? 'Pa' : 'K', scope.registry.catalogue);
    const amount = realOf(scope.apply(scope.implicitPlan(unit, absolute), value));
    if (sign(amount) <= 0)
      throw new EtalonError('OUT_OF_RANGE', `A gas needs a ${dimension} above absolute zero. Check it.`);
    state[dimension] = amount;
  }
  return state;
}
