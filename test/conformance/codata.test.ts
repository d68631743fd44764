import { readFileSync } from 'node:fs';
import { Decimal } from 'decimal.js';
import { describe, expect, it } from 'vitest';
import { CONSTANTS } from '../../src/core/catalog/constants/index.js';
import { createRegistry, evaluate } from '../../src/core/index.js';

const NOW = Date.UTC(2026, 0, 1);
/** NIST lists these among the constants; here they are units, or conversions between units. */
const UNITS = /_relationship$|^(electron_volt|standard_atmosphere|unified_atomic_mass_unit)$/;

function readRow(line) {
  const quantity = line.slice(0, 60).toLowerCase();
  const value = line.slice(60, 85).replaceAll(' ', '');
  const uncertainty = line.slice(85, 110).replaceAll(' ', '');
  return {
    name: quantity.match(/[a-z0-9]+/g).join('_'),
    value: value.replace('...', ''),
    truncated: value.includes('...'),
    uncertainty: uncertainty === '(exact)' ? undefined : uncertainty,
    unit: line.slice(110).trim(),
  };
}

const reference = readFileSync(new URL('../../../shared/data/codata/codata-2022.txt', import.meta.url), 'utf8')
  .trimEnd()
  .split('\n')
  .map(readRow)
  .filter(({ name }) => !UNITS.test(name));

const registry = createRegistry();
const valueOfConstant = (expression, to) => evaluate(registry, { expression, to }, NOW);
const canonical = (number) => number && new Decimal(number).toString();

function expectAgreement(result, { value, truncated, uncertainty }) {
  const printedDigits = value.replace(/e.*|\D/g, '').replace(/^0+/, '').length;
  const found = truncated ? new Decimal(result.value).toSD(printedDigits, Decimal.ROUND_DOWN) : result.value;
  expect(canonical(found)).toBe(canonical(value));
  expect(canonical(result.uncertainty)).toBe(canonical(uncertainty));
  if (!truncated) expect(result.exact).toBe(uncertainty === undefined);
  expect(result.warnings).toEqual([]);
}

describe('CODATA 2022', () => {
  it('is declared whole, under the names that NIST gives', () => {
    const names = (rows) => rows.map(({ name }) => name).sort();
    expect(names(CONSTANTS)).toEqual(names(reference));
  });

  it.each(reference)('$name has the published value, uncertainty and unit', (row) => {
    // Converting proves the dimension. The same digits without converting prove the size of the unit shown.
    const unit = row.name.endsWith('gyromag_ratio') ? `rad ${row.unit}` : row.unit || '1';
    expectAgreement(valueOfConstant(row.name, unit), row);
    expectAgreement(valueOfConstant(row.name), row);
  });

  const aliases = CONSTANTS.flatMap(({ name, aliases = [] }) => aliases.map((alias) => [alias, name]));
  it.each(aliases)('%s is %s', (alias, name) => {
    const { value, uncertainty, unit } = valueOfConstant(name);
    const result = valueOfConstant(alias);
    expect([result.value, result.uncertainty, result.unit]).toEqual([value, uncertainty, unit]);
  });
});
