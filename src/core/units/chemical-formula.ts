import { EtalonError, quote } from '../base/errors.js';
import { ATOMIC_WEIGHTS } from '../catalog/substances/atomic-weights.js';
import { ONE, Rational, ZERO } from '../numbers/rational.js';

export interface ChemicalFormula {
  /** How many atoms it has of each element. */
  readonly atoms: ReadonlyMap<string, Rational>;
  readonly charge: number;
  /** In g/mol. */
  readonly molarMass: Rational;
}

type Atoms = Map<string, Rational>;

const LONGEST_FORMULA = 100;
/** U235 is an isotope, and H20 a slip for water. */
const MOST_ATOMS_OF_AN_ELEMENT = 8;
const SET_OFF_CHARGE = /(?:[ ^](\d?)([+-])|([+-])([2-9]|\3*)|\((\d?)([+-])\))$/;
/** The VI of Cr(VI) is no vanadium and iodine. */
const OXIDATION_STATE = /(?<=[A-Z][a-z]?)\((I{1,3}|IV|VI{0,3})\)(?!\d)/g;
/** A point may also be the decimal mark of a count, so before a number it parts only the usual adducts. */
const BEFORE_ADDUCT =
  / ?[·•⋅*] ?|\.(?=[A-Z])|(?<![·•⋅*.] ?\d)\.(?=(?:\d\.5|\d+)(?:H2O2?|HCl|HBr|H2SO4|NH3|SiO2|Al2O3)(?:$|\.))/;
const TOKEN = /([A-Z][a-z]?|[([]|[)\]])(\d+(?:\.\d+)?)?/y;

/** Whether text is meant as a formula, be it right or wrong. */
export const looksLikeFormula = (text: string): boolean =>
  /^[([]*[A-Z](?![a-z]{2})[^ ]*(?: \d?[+-])?$/.test(text) && /[\d₀-₉()+⁺⁻]|.[A-Z]|^..?$/.test(text);

/** `Ca(OH)2`, `CuSO4·5H2O`, `K4[Fe(CN)6]`, `SO4^2-`, `Ca²⁺`. */
export function readFormula(typed: string): ChemicalFormula {
  const refuse = (reason: string) =>
    new EtalonError('SYNTAX_ERROR', `${quote(typed)} is no chemical formula: ${reason}.`);
  if (typed.length > LONGEST_FORMULA) throw refuse(`it has over ${LONGEST_FORMULA} characters. Shorten it`);
  const plain = typed
    .replace(/[²³⁴⁵⁶]?[⁺⁻]$/, '^$&')
    .normalize('NFKC')
    .replace('−', '-')
    .replace('⁄', '/')
    .replace(/^([A-Z][a-z]?)\((I{1,3})\)$/, (_, element, state) => `${element}^${state.length}+`)
    .replace(OXIDATION_STATE, '');
  const { body, charge } = withoutCharge(plain);
  const atoms: Atoms = new Map();
  for (const part of body.split(BEFORE_ADDUCT)) {
    const [times = ''] = /^\d+(?:\.\d+|\/2)?/.exec(part) ?? [];
    addAtoms(atoms, atomsOf(part.slice(times.length), refuse), Rational.parse(times || '1'));
  }
  const molarMass = [...atoms].reduce(
    (sum, [element, count]) => sum.plus(count.times(Rational.parse(ATOMIC_WEIGHTS[element] ?? '0'))),
    ZERO,
  );
  const [, element, count] = /^([A-Z][a-z]?)(\d+)$/.exec(body) ?? [];
  if (Number(count) > MOST_ATOMS_OF_AN_ELEMENT && !/^C[67]0$/.test(body)) {
    const wayOut = 'Write oxygen with the letter O, and give the molar mass of an isotope as `via`';
    throw refuse(`no molecule has ${count} atoms of ${element}. ${wayOut}`);
  }
  if (molarMass.isZero) throw refuse('it has no atoms. Check it');
  return { atoms, charge, molarMass };
}

/** The digit before a sign is the charge in `Ca2+` and `SO42-`, and a count of atoms in `NH4+` and `I3-`. */
function withoutCharge(text: string): { body: string; charge: number } {
  const found = SET_OFF_CHARGE.exec(text);
  if (!found) return { body: text, charge: 0 };
  const [whole, before, first, second, after, bracketed, third] = found;
  const sign = (first ?? second ?? third) === '-' ? -1 : 1;
  const body = text.slice(0, -whole.length);
  const glued = after === '' ? /^(?![HFI]\d|Br|Cl)[A-Z][a-z]?(\d)$|(?:\d|\])([2-4])$/.exec(body) : null;
  if (glued) return { body: body.slice(0, -1), charge: sign * Number(glued[1] ?? glued[2]) };
  return { body, charge: sign * (Number(before || bracketed || after) || 1 + (after?.length ?? 0)) };
}

function addAtoms(total: Atoms, atoms: Iterable<readonly [string, Rational]>, times: Rational): void {
  for (const [element, count] of atoms) total.set(element, (total.get(element) ?? ZERO).plus(count.times(times)));
}

function atomsOf(text: string, refuse: (reason: string) => EtalonError): Atoms {
  const outer: Atoms[] = [];
  let atoms: Atoms = new Map();
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < text.length; ) {
    const rest = text.slice(TOKEN.lastIndex);
    const [, token = '', digits] = TOKEN.exec(text) ?? [];
    const count = digits === undefined ? ONE : Rational.parse(digits);
    if (!token)
      throw refuse(`${quote(rest)} starts with no element. Write each element's symbol with its capital, as in NaCl`);
    if (/^0\d|^0$/.test(digits ?? '')) throw refuse('a count starts with 0. Write oxygen with the letter O');
    if ('(['.includes(token)) {
      outer.push(atoms);
      atoms = new Map();
    } else if (')]'.includes(token)) {
      const around = outer.pop();
      if (!around) throw refuse('it closes a bracket that is not open. Check the brackets');
      addAtoms(around, atoms, count);
      atoms = around;
    } else if (Object.hasOwn(ATOMIC_WEIGHTS, token)) addAtoms(atoms, [[token, ONE]], count);
    else
      throw refuse(`${token} is no element with a standard atomic weight. Check it, or give the molar mass as \`via\``);
  }
  if (outer.length > 0) throw refuse('a bracket is never closed. Check the brackets');
  return atoms;
}
