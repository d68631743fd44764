import { attempt, EtalonError, either, quote } from '../base/errors.js';
import { isSlipFor } from '../base/nearest.js';
import { assumed } from '../base/warnings.js';
import { LAB_CODES } from '../catalog/substances/analytes.js';
import { TRADE_NAMES } from '../catalog/substances/trade-names.js';
import type { SubstanceTable } from '../registry/substance-table.js';
import { looksLikeFormula } from '../units/chemical-formula.js';
import type { Substance } from '../units/substance.js';
import type { Interpretation } from './interpretation.js';

/** Most words in capitals spell some formula, as PCP and FBS do, and so do many codes, as C3 does. */
const MAY_BE_A_CODE = /^(?!(?:[A-Z]*OH|H[FI]|K[FI]|[HK]S?CN|[HNOFI]2|S8|C60)$)(?:[A-Z]{2,}|[A-Z]\d+)$/;
/** Pr is also the propyl group, and CI and Co2 are slips for Cl and CO2. */
const MAY_BE_MISREAD = /CI|^Co2$|OPr|Pr(?:OH|\d?N(?![a-z]))/;

/** The substance that a name or a formula stands for. `NO3-N` is nitrate counted as its nitrogen. */
export function findSubstance(typed: string, { registry, options }: Interpretation): Substance {
  const { substances } = registry.parts;
  const name = typed.trim();
  const analyte = LAB_CODES.get(name.toUpperCase());
  const substance = substances.named(name);
  const isConfigured = substance !== registry.catalogue.parts.substances.named(name);
  const inTrade = options.domain && TRADE_NAMES[options.domain]?.get(name.toUpperCase());
  const meant = inTrade && !isConfigured ? substances.named(inTrade) : substance;
  if (meant) return meant;
  const [, part = '', element] = /^([A-Z][A-Za-z\d₀-₉]+)-([CNPS])$/.exec(name) ?? [];
  if (element) {
    const species = substances.named(part) ?? attempt(() => substances.withFormula(part));
    return { ...substances.withFormula(element), name, species: species instanceof EtalonError ? undefined : species };
  }
  const byFormula = looksLikeFormula(name) ? attempt(() => substances.withFormula(name)) : undefined;
  if (byFormula && !(byFormula instanceof EtalonError))
    return analyte || MAY_BE_A_CODE.test(name) || MAY_BE_MISREAD.test(name)
      ? inDoubt(byFormula, analyte, substances)
      : byFormula;
  const folded = /^[A-Z]{2}$/.test(name) && name[0] + name.slice(1).toLowerCase();
  const inCapitals = folded && (substances.named(folded) ?? attempt(() => substances.withFormula(folded)));
  if (inCapitals && !(inCapitals instanceof EtalonError) && options.domain === 'lab' && !analyte) return inCapitals;
  throw unknownSubstance(name, substances, byFormula);
}

function inDoubt(substance: Substance, analyte: string | undefined, substances: SubstanceTable): Substance {
  // Pb is lead as a formula and as a code.
  if (analyte && substances.named(analyte)?.formula?.atoms.has(substance.name)) return substance;
  const other = analyte
    ? `${analyte}. For that, write its name or set domain=lab`
    : 'a code, a shorthand or a slip. If it is one, write the name or check each letter';
  const caveat = assumed(`${quote(substance.name)} is read as a chemical formula, not as ${other}.`);
  return { ...substance, properties: substance.properties.map((property) => ({ ...property, caveat })) };
}

function unknownSubstance(name: string, substances: SubstanceTable, asFormula: EtalonError | undefined): EtalonError {
  // One letter parts a short code from the next, and vitamin B5 from B6.
  const isOneOfASeries = (each: string) => each.length < 5 || /[ -]\w{1,3}$/.test(each);
  const suggestions = substances
    .all()
    .flatMap(({ name, aliases = [] }) => [name, ...aliases])
    .filter((each) => !(isOneOfASeries(each) && isOneOfASeries(name)) && isSlipFor(name, each, name.length < 8 ? 1 : 2))
    .slice(0, 3);
  if (asFormula && suggestions.length === 0 && /[\d()]/.test(name)) return asFormula;
  const wayOut =
    suggestions.length > 0
      ? `Did you mean ${either(suggestions)}?`
      : 'Search the list of substances, write its chemical formula, or add it to the configuration.';
  return new EtalonError('UNKNOWN_UNIT', `${quote(name)} is not a known substance. ${wayOut}`, { suggestions });
}
