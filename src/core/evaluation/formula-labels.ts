import { attempt, EtalonError } from '../base/errors.js';
import { matchAt, textAt } from '../syntax/numerals.js';
import type { LabelPlace } from '../syntax/vocabulary.js';
import { describeDimension } from '../units/dimension.js';
import { findSubstance } from './find-substance.js';
import type { Interpretation } from './interpretation.js';

/** Tells a chemical formula after a unit, as in kg N/ha, from a unit, as in J/kg K. */

const ATOMS = String.raw`[A-Z][a-z]?[\d₀-₉]*`;
const GROUP = String.raw`(?:${ATOMS}|\((?:${ATOMS})+\)[\d₀-₉]*)`;
const HYDRATE = String.raw`[·.](?:\d\.5|1/2|½|\d*)H[2₂]O`;
/** The ⁻ of K⁻¹ is no charge. */
const CHARGE = String.raw`(?:\^?\d?[+-]|\+\+)(?=[ /)]|$)|[²³]?[⁺⁻](?![¹²³⁰-⁹])`;
const FORMULA = new RegExp(
  String.raw`(?:${GROUP}|\[${GROUP}+\][\d₀-₉]*){1,20}(?:${HYDRATE}|-[CNPS])?(?:${CHARGE})?(?![\p{L}\d^²³⁻]|-\d)`,
  'uy',
);
/** What makes a formula that has a name into another. */
export const REST_OF_FORMULA = new RegExp(String.raw`${CHARGE}|${HYDRATE}|-[CNPS]\b`, 'uy');
/** The H2 of H2O is no henry squared. */
const OPENS_A_COMPOUND = /[A-Z][a-z]?\d+[A-Z([]/y;
/** The elements that are weighed and whose symbols are units too. After a mass, nobody means the first four as those. */
const WEIGHED = /^(?:([CNP]|Mg)|[BFHIKSUVWY]|As|B[ai]|Ga|Ne|P[bt]|R[bh]|T[blm]|Yb|[FHN]2|[HK]F|ClO\d?)$/;
/** The K of mg/kg K is potassium, and that of kg/m³ K or g/mL K the kelvin. */
const CONCENTRATION =
  /(?:(?<!k)(?:g|mol) ?\/ ?d?l|\b[mnu](?:g|mol)(?: ?\/ ?(?:k?g|ml|N?m3)| (?:l|kg)[-−]1| m[-−]3)|(?:g|lbs?|t) ?\/ ?(?:ha|ac|acre)|pp[mbt]|%) $/i;
/** Potassium and fluorine are never per one of these. */
const DEGREE_PER = /[KF](?: ?\/ ?(?:k?mol|k?[JW]|Btu)\b| mol[-⁻^])/y;

const inPlainLetters = (text: string) => text.normalize('NFKC').replace('μ', 'u').replace('^', '');

export const mayBeFormula = ({ text, start, word }: LabelPlace): boolean =>
  word < 'a' && (WEIGHED.test(word) || !!matchAt(OPENS_A_COMPOUND, text, start));

/** `isJoined` says that "of" or "as" stands before it. */
export function formulaAt(
  { text, start, unit = '', inDenominator }: LabelPlace,
  isJoined: boolean,
  trial: Interpretation,
): { label: string; end: number } | undefined {
  const label = textAt(FORMULA, text, start);
  if (!label || attempt(() => findSubstance(label, trial)) instanceof EtalonError) return undefined;
  const span = { start, end: start + label.length };
  const asUnit = trial.registry.lookUp(label.replace(/\d$/, ''));
  const mayConvert = trial.field === 'expression' && text.startsWith('as ', start - 3);
  if (!asUnit || (isJoined && !mayConvert)) return { label, end: span.end };
  const [isWeighed, isUsual] = asUnit.isLoose
    ? [label !== label.toUpperCase() || /\d|^[CN]O$/.test(label) || WEIGHED.test(label), true]
    : (WEIGHED.exec(label) ?? []);
  const before = trial.registry.lookUp(unit)?.entries[0];
  const dimension = before?.type === 'unit' ? describeDimension(before.unit.measure.dimension) : '';
  const isMatter = dimension === 'mass' || dimension === 'amount';
  const isConcentration = CONCENTRATION.test(inPlainLetters(text.slice(Math.max(0, start - 14), start)));
  const isOfMatter = isConcentration || isMatter || dimension === 'volume' || dimension === 'dimensionless';
  if (!isWeighed || mayConvert || !isOfMatter) return undefined;
  const isLabelFirst =
    asUnit.isLoose || isConcentration || (isMatter && !inDenominator && !matchAt(DEGREE_PER, text, start));
  if (!isLabelFirst && !isUsual) return undefined;
  const ways = () => (isLabelFirst ? ([`{${label}}`, `·${label}`] as const) : ([`·${label}`, `{${label}}`] as const));
  const warns = !isLabelFirst ? 'second' : isUsual ? undefined : 'unconfirmed';
  return isLabelFirst !== trial.takesSecond({ span, ways, warns }) ? { label, end: span.end } : undefined;
}
