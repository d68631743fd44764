import { describe, expect, it } from 'vitest';
import { ATOMIC_WEIGHTS } from '../../../src/core/catalog/substances/atomic-weights.js';
import { ConfigurationError } from '../../../src/core/load/configuration.js';
import { convert, evaluate, outcomeOf, refusal, registryWith } from '../../support/core.js';

const registry = registryWith({
  substances: {
    'resin-42': { aliases: ['R42'], properties: ['1.25 kg/L', '25 kg/{drum}', '3.20 EUR/kg'], source: 'data sheet' },
    flour: { properties: ['0.5 g/mL'] },
  },
});
const ask = (question, options = {}, within = undefined) =>
  outcomeOf(() => evaluate(question, { precision: 4, region: 'US', ...options }, within));

describe('labels', () => {
  it.each([
    ['5 10^9 cells/L to cells/uL', '5000 cells/μL'],
    ['72 beats/min to Hz', '1.200 Hz'],
    ['100 kg N/ha to lb N/acre', '89.22 lb N/ac'],
    ['100 kg/ha to kg N/ha', '100.0 kg N/ha'],
    ['1 tCO2e to kgCO2e', '1000 kg CO2e'],
    ['50 %RH to %', '50.00 %'],
    ['5 {pallets}/h to {pallets}/day', '120.0 {pallets}/d'],
    ['5 cells/mL to CFU/mL', 'KIND_MISMATCH'],
    ['5 {pallets} + 2 {boxes}', 'KIND_MISMATCH'],
    ['100 kg N/ha to kg P/ha', 'KIND_MISMATCH'],
    ['100 kg P/ha to kg P2O5/ha', '229.1 kg P2O5/ha'],
    ['1 GtC to GtCO2', '3.664 Gt CO2'],
    ['80 USD/t CO2 to USD/kg CO2', '0.08000 USD/(kg CO2)'],
    ['1 J/(kg K) to J/(g K)', '0.001000 J/(g·K)'],
  ])('%s is %s', (question, expected) => {
    expect(ask(question)).toBe(expected);
  });

  it.each(['kg N/ha', 'mg/L as CaCO3', 'USD/t C', 'cells/mL', '{a b}/h', 'g CO2e/kWh', 'L water', 'kg K2O/ha'])(
    'writes %s so that it reads back',
    (unit) => {
      const written = convert('1', unit, unit).unit;
      expect(convert('1', written, written)).toMatchObject({ value: '1', unit: written });
      expect(convert('1', unit, written).value).toBe('1');
    },
  );
});

describe('an element after a mass, a concentration or a share', () => {
  // Rh is also relative humidity, and Pa the pascal.
  const elements = Object.keys(ATOMIC_WEIGHTS).filter((symbol) => !['Rh', 'Pa'].includes(symbol));

  it.each([
    ['g', 'mmol'],
    ['mg/L', 'umol/L'],
    ['mg/kg', 'umol/kg'],
    ['µg/m³', 'nmol/m3'],
    ['ppb', 'ug/kg'],
    ['kg/ha', 'kmol/ha'],
    ['mg L⁻¹', 'umol/L'],
  ])('is no unit in %s to %s', (from, to) => {
    for (const substance of [...elements, 'ClO2', 'HF']) {
      const expected = convert('1', from, to, { substance }).value;
      expect([substance, convert('1', `${from} ${substance}`, to).value]).toEqual([substance, expected]);
    }
  });

  it.each([
    ['5 kg/m3 K', '5.000 kg/(m^3·K)'],
    ['1 mg/kg K to 1/K', '0.000001000 /K'],
    ['1 kg W to J kg/s', '1.000 J·kg/s'],
    ['4186 J / (1 kg K) * 2 kg * 10 K', '83720 J'],
    ['4186 J / (1 kg K) to Btu/lb', 'DIMENSION_MISMATCH'],
    ['1.86 kg K/mol * 0.5 mol/kg', '0.9300 K'],
    ['1 cm³ mol⁻¹ K', '1.000 cm^3·K/mol'],
    ['8.314 J/g mol K to cal/g mol K', '1.987 cal/(g·mol·K)'],
    ['7 kcal/kg mol C to kJ/kg mol K', '29.29 kJ/(kg·mol·K) (assumed)'],
    ['0.0007 g/mL C to g/mL F', '0.0003889 g/(mL·°F) (assumed)'],
    ['2 kg * 4.18 kJ/kg-K * 10 K', '83.60 kJ'],
    ['29.1 J/mol-K to J/g-K', 'DIMENSION_MISMATCH'],
    ['4.18 kJ per kg K to kJ/kg', 'DIMENSION_MISMATCH'],
    ['4.18 J/g-C to J/kg-K', '4180 J/(kg·K) (assumed)'],
    ['1.86 kg K mol-1', '1.860 kg·K/mol'],
    ['2 V P-P to Vrms', 'DIMENSION_MISMATCH'],
  ])('stays a unit in %s', (question, expected) => {
    expect(ask(question)).toBe(expected);
  });
});

describe('a temperature below the line', () => {
  it.each(['J/kg K', 'J/kg-K', 'J/kgK', 'J/(kg K)', 'J/(kgK)', 'J/( kg K )', 'J / kg  K', 'J per kg K', 'J kg⁻¹ K⁻¹'])(
    'is no element in %s',
    (unit) => {
      expect(refusal(() => convert('1', unit, 'J/kg')).code).toBe('DIMENSION_MISMATCH');
      expect(convert('1', unit, 'J/(g·K)')).toMatchObject({ value: '0.001', warnings: [] });
    },
  );
});

describe('a defined name after "of"', () => {
  it.each([
    ['10% of P', 'P = 500 EUR', '50 EUR'],
    ['10 kg of N to kg', 'N = 46%', '4.6 kg'],
    ['2 mol of glucose to g', 'glucose = 198.17 g/mol', '396.34 g'],
  ])('is no substance in %s', (expression, definition, expected) => {
    expect(evaluate(expression, { define: [definition] }).text).toBe(expected);
  });
});

describe('a superscript minus', () => {
  const symbols = ['K', 'C', 'V', 'W', 'N', 'F', 'H', 'S', 'B', 'U', 'Pa', 'Mg'];

  it.each(['J kg⁻¹', 'kg', 'mol', 'mg L⁻¹', 'cm²', '%', 'ppm'])('is an exponent before a digit, after %s', (start) => {
    for (const symbol of symbols) {
      for (const [power, digits] of [
        ['⁻¹', '^-1'],
        ['⁻²', '^-2'],
        ['⁻⁴', '^-4'],
      ]) {
        expect(ask(`2 ${start} ${symbol}${power}`)).toBe(ask(`2 ${start} ${symbol}${digits}`));
      }
    }
  });

  it.each(['m⁻²', 'm-2', 'K⁻¹'])('keeps %s from being a multiple of money', (unit) => {
    expect(convert(`€10 ${unit}`, undefined, `EUR ${unit}`).value).toBe('10');
  });

  it('is a charge at the end of a formula', () => {
    expect(ask('96.06 mg/L SO4²⁻ to mEq/L')).toBe('2.000 mEq/L');
  });
});

describe('one substance as another', () => {
  it.each([
    ['46% P2O5 to % P', '20.08 % {P}'],
    ['20 ppm NO3-N to ppm NO3', '88.53 ppm NO3'],
    ['5 ppm CH4 to ppm CO2e', 'KIND_MISMATCH'],
    ['1 tC to tCO2e', '3.664 t CO2e'],
    ['1 kg N2O-N to kg CO2e', '416.3 kg CO2e'],
    ['1 kg CH4-C to kg CO2e', '37.40 kg CO2e'],
    ['416.34 kg CO2e to kg N2O-N', '1.000 kg N2O-N'],
    ['1 kg glucose to kg CO2e', 'KIND_MISMATCH'],
    ['122 mg/L HCO3 to mg/L as CaCO3', '100.1 mg/(L CaCO3)'],
    ['24.3 mg/L Mg to mg/L as CaCO3', '100.1 mg/(L CaCO3)'],
    ['100 kg KNO3 to kg NO3-N', '13.85 kg NO3-N'],
    ['1 mg/L NH3 to mg/L NH4-N', '0.8224 mg/(L NH4-N)'],
    ['100 kg NH4NO3 to kg NO3-N', '35.00 kg NO3-N (assumed)'],
    ['100 kg KNO3 to kg NH4-N', '13.85 kg NH4-N (assumed)'],
    ['1 mg/L NaOCl to mg/L as Cl2', '0.4762 mg/(L Cl2) (assumed)'],
    ['100 kg urea/ha * 5 ha to kg N', '233.2 kg N'],
    ['1 t CH4 * 28 to t CO2e', '784.0 t CO2e (assumed)'],
    ['100 kg urea * 46% to kg N', '21.46 kg N (assumed)'],
  ])('%s is %s', (question, expected) => {
    expect(ask(question, { gwp: 'AR5' })).toBe(expected);
  });
});

describe('shares', () => {
  it.each([
    ['200 mg/g to mmol/mol', '200.0 mmol/mol (assumed)'],
    ['400 ppm CO2 to mg/kg', '400.0 mg/kg (assumed)'],
    ['40 % v/v to % w/w', '40.00 pct_mass (assumed)'],
    ['10 ppmv to ppmw', '10.00 ppmw (assumed)'],
    ['400 ppm CO2 to umol/mol', '400.0 μmol/mol'],
    ['10 % v/v to cm3/m3', '100000 cm^3/m^3'],
    ['40 % V/V * 700 mL', '280.0 mL'],
    ['5 % W/W to % V/V', '5.000 pct_volume (assumed)'],
    ['5 % by weight to g/kg', '50.00 g/kg'],
    ['5 wt% to g/kg', '50.00 g/kg'],
    ['5 wt% * 200 g', '10.00 g'],
  ])('warn where their basis changes: %s is %s', (question, expected) => {
    expect(ask(question)).toBe(expected);
  });

  it('knows HbA1c by its unit, wherever that is written', () => {
    const results = [convert('48', 'mmol/mol Hb', '%'), convert('48 mmol/mol', undefined, '%')];
    for (const { warnings } of results) expect(warnings[0].message).toContain('NGSP');
    expect(convert('48 mmol/mol HbA1c', undefined, '%').value).toBe('6.54304');
  });
});

describe('labels in UCUM', () => {
  it('are annotations', () => {
    expect(convert('1', 'cells/mL', undefined, { system: 'si', toNotation: 'ucum' }).unit).toBe('{cells}/m3');
  });
});

describe('built-in substances', () => {
  it.each([
    ['90 mg/dL glucose to mmol/L', {}, '4.996 mmol/L'],
    ['1 mol H2O to g', {}, '18.02 g'],
    ['1 mol to g', { substance: 'CuSO4·5H2O' }, '249.7 g'],
    ['1 mol to g', { substance: 'Ca(OH)2' }, '74.09 g'],
    ['96.06 mg/L to mEq/L', { substance: 'SO4^2-' }, '2.000 mEq/L'],
    ['207.2 mg/L Pb to mmol/L', {}, '1.000 mmol/L'],
    ['1 mol to g', { substance: 'N2H4.2HCl' }, '105.0 g'],
    ['1 mol to g', { substance: 'Al2O3.2SiO2.2H2O' }, '258.2 g'],
    ['1 mol to g', { substance: 'Fe0.95O' }, '69.05 g'],
    ['1 mol to g', { substance: 'I3-' }, '380.7 g'],
    ['1 mol to g', { substance: 'PrOH' }, '157.9 g (assumed)'],
    ['1 mol Na2CO3·10H2O to g', {}, '286.1 g'],
    ['1 mol K4[Fe(CN)6] to g', {}, '368.3 g'],
    ['1 mol (NH4)2SO4 to g', {}, '132.1 g'],
    ['132.14 mg/L (NH4)2SO4 to mmol/L', {}, '1.000 mmol/L'],
    ['1 mol Ca++ to Eq', {}, '2.000 Eq'],
    ['35 µg/m³ PM2.5 to mg/m3', {}, '0.03500 mg/m^3'],
    ['1000 ppmv H2O to mg/m3', {}, '736.3 mg/m^3 (assumed)'],
    ['1 L ethanol to g', { conditions: '100 °C, 1 atm' }, '1.505 g (assumed)'],
    ['8 mg/L O2 to ppm', { domain: 'water' }, '8.000 mg/L'],
    ['20 °Bx to g/L', { substance: 'sucrose' }, '1081 g/L (assumed)'],
    ['100 gr to g', { language: 'de' }, '100.0 g (assumed)'],
    ['2 quilos to g', { language: 'pt' }, '2000 g'],
    ['1 mg/L Cr(VI) to umol/L', {}, '19.23 μmol/L'],
    ['55.845 mg/L to mEq/L', { substance: 'Fe(III)' }, '3.000 mEq/L'],
    ['1 mol to g', { substance: 'Fe(III)Cl3' }, '162.2 g'],
    ['14.007 mg/L NO3-N to mEq/L', {}, '1.000 mEq/L'],
    ['0.9% w/v NaCl to mOsm/L', {}, '154.0 mOsm/L (assumed)'],
    ['1 mg/L PO4-P to mg/L phosphate', { domain: 'water' }, '3.066 mg/(L phosphate)'],
    ['1 t oil to bbl', { domain: 'energy' }, '7.429 bbl (assumed)'],
    ['1 t HFO to m3', { domain: 'energy' }, '1.009 m^3 (assumed)'],
    ['100 lb N/A to kg N/ha', {}, '112.1 kg N/ha (assumed)'],
    ['35 ppt to psu', {}, '34.84 psu (assumed)'],
    ['300 USD/mcm to USD/m3', { domain: 'energy' }, '0.3000 USD/m^3 (assumed)'],
    ['10 mc to L', { language: 'it' }, '10000 L (assumed)'],
    ['1 ppm to mg/m3', { substance: 'NO2' }, '1.880 mg/m^3 (assumed)'],
    ['1 ppm to mg/m3', { substance: 'NO2', conditions: '0 °C, 1 atm' }, '2.053 mg/m^3'],
    ['1 t CH4 to t CO2e', { gwp: 'AR4' }, '25.00 t CO2e'],
    ['1 t CH4 to t CO2e', {}, 'AMBIGUOUS_INPUT'],
    ['2 cups of flour to g', {}, '250.0 g (assumed)'],
    ['2 T butter to g', {}, '28.38 g (assumed)'],
    ['1 t steel to kg', {}, '1000 kg'],
    ['2 eggs to g', {}, '100.0 g (assumed)'],
    ['1 mercury', {}, 'UNKNOWN_UNIT'],
    ['3 cloves garlic to g', {}, '9.000 g (assumed)'],
    ['226 g butter to sticks', {}, '2.000 {stick} (assumed)'],
  ])('%s under %j is %s', (question, options, expected) => {
    expect(ask(question, options)).toBe(expected);
  });

  it('are named as unknown after "of"', () => {
    expect(refusal(() => evaluate('1 g of unobtanium to mol')).message).toContain('is not a known substance');
  });

  it('are never exact, and a typical figure has three digits in text', () => {
    expect(convert('1', 'mol', 'g', { substance: 'NaCl' }).exact).toBe(false);
    expect(convert('100', 'g', 'mL', { substance: 'flour' })).toMatchObject({ text: '189 mL', exact: false });
  });

  it.each([
    ['glucos', 'mol', 'UNKNOWN_UNIT', 'glucose'],
    ['Xx2', 'mol', 'SYNTAX_ERROR', 'Xx is no element'],
    ['Ca(OH2', 'mol', 'SYNTAX_ERROR', 'no chemical formula'],
    ['glucose', 'm', 'DIMENSION_MISMATCH', 'molar mass'],
    ['glucose', 'Eq', 'DIMENSION_MISMATCH', 'no charge'],
  ])('say what is wrong with %s to %s', (substance, to, code, words) => {
    expect(refusal(() => convert('1', 'g', to, { substance }))).toMatchObject({
      code,
      message: expect.stringContaining(words),
    });
  });
});

describe('configured substances', () => {
  it('chain up to three properties exactly, and on to another currency', () => {
    expect(evaluate('3 drums of R42 to L', {}, registry)).toMatchObject({ value: '60', exact: true, warnings: [] });
    expect(convert('200', 'L', 'USD', { substance: 'resin-42' }, registry).value).toBe('1000');
  });

  it('show each property with its source', () => {
    const { steps } = convert('1', 'L', 'EUR', { substance: 'r42', explain: true }, registry);
    expect(steps.filter(({ source }) => source === 'data sheet')).toHaveLength(2);
  });

  it('have their own barrels and cups, which are the usual ones for anything else', () => {
    const own = registryWith({
      substances: { lube: { properties: ['208 L/{barrel}'] }, yogurt: { properties: ['150 g/{cup}', '1.05 kg/L'] } },
    });
    const questions = ['2 barrels of lube to L', '2 cups yogurt to g', '2 barrels to L', '2 cups of flour to g'];
    expect(questions.map((each) => ask(each, {}, own))).toEqual([
      '416.0 L',
      '300.0 g',
      ask(questions[2]),
      ask(questions[3]),
    ]);
  });

  it('hide built-in ones', () => {
    expect(ask('100 mL flour to g', {}, registry)).toBe('50.00 g');
  });

  it.each([
    [{ a: { properties: ['1 kg/L', '25 kg/{drum}', '20 L/{drum}'] } }, 'disagree'],
    [{ a: { properties: ['2'] } }, 'no dimension'],
    [{ a: { properties: ['1 kg/blorp'] } }, 'blorp'],
    [{ abc: { formula: 'Qq' } }, 'no chemical formula'],
    [{ abc: { formula: 'NaCl' }, other: { formula: 'KCl', aliases: ['ABC'] } }, 'also names abc'],
  ])('refuses %j', (substances, words) => {
    expect(() => registryWith({ substances })).toThrow(ConfigurationError);
    expect(() => registryWith({ substances })).toThrow(words);
  });

  it('may have two chains that agree', () => {
    const agreeing = registryWith({ substances: { oil: { properties: ['0.8 kg/L', '16 kg/{can}', '20 L/{can}'] } } });
    expect(ask('2 cans of oil to L', {}, agreeing)).toBe('40.00 L');
  });
});

describe('curves', () => {
  it.each([
    ['6/3 awg to mm', '4.115 mm'],
    ['20 Brix to %', '20.00 % (assumed)'],
    ['35 deg API to kg/m3', '849.0 kg/m^3'],
    ['35 psu to ppt', '35.17 ‰ (assumed)'],
    ['36 awg to in', '0.005000 in'],
    ['0000 awg to in', '0.4600 in'],
    ['4/0 awg to in', '0.4600 in'],
    ['12 AWG to mm2', '3.309 mm^2 (assumed)'],
    ['12 AWG', '12.00 AWG (assumed)'],
    ['0.46 in to awg', '-3.000 awg'],
    ['10 °API to kg/m3', '999.0 kg/m^3'],
    ['4 Bft to m/s', '6.688 m/s'],
    ['30 Bft to kn', 'OUT_OF_RANGE'],
    ['2 awg + 2 awg', 'AFFINE_MISUSE'],
    ['5 Bft/h', 'AFFINE_MISUSE'],
  ])('%s is %s', (question, expected) => {
    expect(ask(question)).toBe(expected);
  });

  it('are exact where they are definitions, and not where they are fits', () => {
    expect([convert('36', 'awg', 'in').exact, convert('4', 'Bft', 'm/s').exact]).toEqual([true, false]);
  });
});
