import { describe, expect, it } from 'vitest';
import { startWork } from '../../../src/core/base/work.js';
import { ORDINARY_WORDS, RANKED_SYMBOLS } from '../../../src/core/catalog/ranks.js';
import { SENSES } from '../../../src/core/catalog/senses.js';
import { convert, evaluate, outcomeOf, refusal, registry, registryWith, warningCodes } from '../../support/core.js';

const { catalogue } = registry;

/** `to` is a unit or `si`. */
function outcome(from, to, options = {}) {
  const result = to === 'si' ? convert('1', from, '', { system: 'si', ...options }) : convert('1', from, to, options);
  return [result.value, warningCodes(result).includes('ASSUMED')];
}

describe('the tables of ranks and senses', () => {
  it('rank only symbols of the catalogue', () => {
    const symbols = new Set(catalogue.layers[0].headwords.map(({ entry }) => entry.symbol));
    expect(RANKED_SYMBOLS.filter((symbol) => !symbols.has(symbol))).toEqual([]);
  });

  it('list as ordinary words only what then warns', () => {
    const warns = (word) => {
      const { isOrdinaryWord, match } = catalogue.spelling(word);
      return isOrdinaryWord || match?.entries[0].traits.assumed;
    };
    expect([...ORDINARY_WORDS].filter((word) => !warns(word))).toEqual([]);
  });

  it('resolve every sense, for each of its spellings', () => {
    const unresolved = SENSES.flatMap(({ spellings, means }) =>
      spellings.filter((spelling) => {
        startWork();
        return !catalogue.spelling(spelling).senses.find((sense) => sense.means === means)?.entry.meaning;
      }),
    );
    expect(unresolved).toEqual([]);
  });
});

describe('what a domain settles, and is assumed without it', () => {
  it.each([
    ['energy', 'Mtherm', 'thm_US', '1000'],
    ['energy', 'MDth', 'Dth', '1000'],
    ['energy', 'Mft³', 'ft^3', '1000'],
    ['energy', 'MBPD', 'bbl/d', '1000'],
    ['energy', 'Mb/d', 'bbl/d', '1000'],
    ['energy', 'Mscf', 'scf', '1000'],
    ['energy', 'Mboe', 'boe', '1000'],
    ['energy', 'M Btu', 'Btu', '1000'],
    ['energy', 'MM bbl', 'bbl', '1000000'],
    ['energy', 'mt', 'kg', '1000'],
    ['energy', 'MCM', 'm^3', '1000000'],
    ['energy', 'NM3/h', 'Nm3/d', '24'],
    ['water', 'cms', 'L/s', '1000'],
    ['lab', 'T/L', '10^9/L', '1000'],
    ['lab', '/cmm', '/uL', '1'],
    ['lab', 'u/L', 'U/L', '1'],
    ['lab', 'g/24 H', 'mg/d', '1000'],
    ['food', 'kgs', 'gram', '1000'],
    ['electronics', 'mfd', 'nF', '1000'],
  ])('%s: 1 %s in %s is %s', (domain, from, to, value) => {
    expect([outcome(from, to, { domain }), outcome(from, to)]).toEqual([
      [value, false],
      [value, true],
    ]);
  });
});

describe('a spelling that a trade uses otherwise', () => {
  it.each([
    ['dwt', 'grain', '24'],
    ['pica', 'point', '12'],
    ['nm', 'km', '1e-12'],
    ['km', 'nm', '1000000000000'],
    ['km³/d', 'm^3/d', '1000000000'],
    ['Mg/dL', 'kg/dL', '1000'],
    ['mU/L', 'mIU/L', '1'],
    ['M3', 'si', '1'],
    ['degree day', 'K h', '24'],
    ['mole percent', 'wt%', '1'],
    ['thou t', 'kg', '1000000'],
    ['OZ', 'si', '0.028349523125'],
    ['perch', 'ft', '16.5'],
  ])('1 %s in %s is assumed to be %s', (from, to, value) => {
    expect(outcome(from, to)).toEqual([value, true]);
  });

  it.each([
    ['b', 'bit'],
    ['R', 'mR'],
    ['RT', 'kW'],
    ["'", 'in'],
  ])('%s warns unless a target such as %s decides', (from, to) => {
    expect([outcome(from, 'si')[1], outcome(from, to)[1]]).toEqual([true, false]);
  });

  it.each(['AU/mL', 'gross kilogram', 'yr BP', 'degree W', 'mm/1st hr', 'km per hour (nautical mile)', 'calorie_4'])(
    '%s is no product, and is refused',
    (from) => expect(refusal(() => outcome(from, 'si')).code).toBe('UNKNOWN_UNIT'),
  );

  it('still loads a configuration that has such a product', () => {
    const within = registryWith({ units: { titre: { definition: '1 AU/mL' } } });
    expect(convert('1', 'titre', 'au/mL', {}, within).value).toBe('1');
  });

  it.each('km km3 nm kg mL MW kWh psi N Pa mmol/L MPa kN MJ GB TB cc mcg kts dm lb U/L fL ppm deg MMDth'.split(' '))(
    '%s stays free of warnings',
    (from) => expect(outcome(from, 'si')[1]).toBe(false),
  );
});

describe('names as vocabularies write them', () => {
  it.each([
    ['lb/gal (US)', 'lb/gal_US'],
    ['bushel (US dry) per day', 'bu_US/d'],
    ['qt (UK liq.)/h', 'qt_imp/h'],
    ['chain (based on U.S. survey foot)', 'ch_US'],
    ['barrel, imperial', 'bbl_imp'],
    ['barrel (US liquid)', 'bbl_liq'],
    ['ton, register', 'register_ton'],
    ['kilovolt - ampere', 'kVA'],
    ['USfloz', 'floz_US'],
    ['cm_Hg', 'cmHg'],
    ['quartic metre', 'm^4'],
    ['hundred cubic feet', 'Ccf'],
  ])('%s is %s', (from, to) => expect(outcome(from, to)).toEqual(['1', false]));
});

describe('a letter with no target to decide it', () => {
  it.each([
    ['96485 C/mol', '96485 C/mol'],
    ['100 N/C', '100 N/C'],
    ['8.854e-12 F/m', '8.854e-12 F/m'],
    ['58 MS/m', '58 MS/m'],
    ['4.18 J/g C', '4.18 J/(g·°C) (assumed)'],
    ['1 Btu/lb F', '1 Btu/(lb·°F) (assumed)'],
    ['5 C/W', '5 °C/W (assumed)'],
  ])('in %s gives %s', (expression, expected) => {
    expect(outcomeOf(() => evaluate(expression))).toBe(expected);
  });
});

describe('A before a word', () => {
  it.each([
    ['10 A min to C', '600 C'],
    ['5 A sec', '5 C'],
    ['2 A mol⁻¹', '2 A/mol'],
    ['2 a mol-1', '2 yr/mol'],
    ['a kilometre^2', '1 km^2'],
    ['10 miles a day', '10 mi/d'],
    ['10 Miles A Day', '10 mi/d'],
  ])('in %s gives %s', (expression, expected) => {
    expect(evaluate(expression).text).toBe(expected);
  });
});
