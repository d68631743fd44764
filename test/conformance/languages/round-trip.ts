import { readTrustedUnit } from '../../../src/core/evaluation/trusted.js';
import { EtalonError } from '../../../src/core/index.js';
import { identifierOf } from '../../../src/core/notations/cldr/write.js';
import { wordingOf } from '../../../src/core/output/locale-names.js';
import { fill } from '../../../src/core/output/locale-patterns.js';
import { Unit } from '../../../src/core/units/unit.js';
import { convert, registry, warningCodes } from '../../support/core.js';

const COMPOUNDS = `km/h m/s m/s^2 mi/h m^2 km^2 cm^2 ft^2 in^2 yd^2 mi^2 m^3 cm^3 km^3 ft^3 in^3 yd^3 mi^3 mm^2 dm^3 L/km
  L/100km kWh/100km mmol/L mg/dL kg/m^3 W/m^2 g/L L/min m^3/h N*m lbf*ft J/(kg*K) kg/ha t/d V/m Pa*s km/h^2 1/s`;

const { catalogue } = registry;
const [physical] = catalogue.layers;
const named = physical.headwords
  .filter(({ entry }) => !entry.traits.variants)
  .flatMap(({ entry, prefixes }) => [entry, ...prefixes.map(({ name }) => physical.entryNamed(name + entry.name))]);

/** Every unit of the catalogue with each of its prefixes, and compounds of every shape. */
const UNITS = [
  ...named.map((entry) => Unit.of(entry.unit)),
  ...COMPOUNDS.split(/\s+/).map((text) => readTrustedUnit(text, catalogue)),
].flatMap((unit) => (identifierOf(unit) ? [{ unit, to: identifierOf(unit) }] : []));

/** Seven of the unit in each form that `locale` has. A form without a numeral is never written. */
function textsOf(unit, locale) {
  const texts = ['long', 'short'].flatMap((display) => {
    const { name, per } = wordingOf(unit, locale, display) ?? {};
    const forms = ['zero', 'one', 'two', 'few', 'many', 'other'].map((plural) => name?.[plural]);
    return forms.filter((form) => form?.includes('{0}')).map((form) => fill(per, fill(form, '7')));
  });
  return [...new Set(texts)];
}

function verdictOn(text, to, language) {
  try {
    const result = convert(text, undefined, to, { language, toNotation: 'cldr' });
    if (warningCodes(result).includes('ASSUMED')) return 'ambiguous';
    return result.value === '7' ? 'same' : `read as ${result.input}`;
  } catch (error) {
    if (!(error instanceof EtalonError)) throw error;
    return error.code === 'AMBIGUOUS_INPUT' ? 'ambiguous' : error.message;
  }
}

/** What becomes of each name that a locale writes, when its language reads it. */
export function roundTrip(language) {
  return UNITS.flatMap(({ unit, to }) =>
    textsOf(unit, language).map((text) => ({ text, to, verdict: verdictOn(text, to, language) })),
  );
}
