import { expect, it } from 'vitest';
import { codeRows, OTHER } from '../../../src/core/catalog/unece/rows.js';
import { unit } from '../../../src/core/index.js';
import { AS_UNIT_ID } from '../../../src/core/notations/unece/code-forms.js';
import { definedAs } from '../../../src/core/notations/unece/read.js';
import { dimensionName } from '../../../src/core/units/dimension.js';
import { convert, registry } from '../../support/core.js';

const rows = [...codeRows().values()];
const physical = rows.filter(({ type }) => type === 'unit');

it('has as many codes as the manual says', () => {
  const packages = rows.filter(({ code }) => /^X../.test(code));
  expect([physical.length, rows.length - physical.length - packages.length, packages.length]).toEqual([1695, 132, 406]);
});

it('files each row under the name of its dimension, if that has a group', { timeout: 60_000 }, () => {
  const groups = new Set(physical.map(({ group }) => group));
  const misfiled = physical.filter(({ definition, group }) => {
    const name = dimensionName(definedAs(definition).dimension);
    return group !== (groups.has(name) ? name : OTHER);
  });
  expect(misfiled).toEqual([]);
});

it('writes every code back as itself or as an equal one, with no warning', { timeout: 60_000 }, () => {
  const faults = rows.filter(({ code }) => {
    const { unece, warnings } = unit(registry, { unit: code, notation: 'unece' });
    if (unece === code || unece === null) return unece === null || warnings.length > 0;
    return convert('7', code, unece, { notation: 'unece', strict: true }).value !== '7';
  });
  expect(faults).toEqual([]);
});

it('turns every code into a UnitId and back', () => {
  const idOf = (code) => `${Buffer.from(code).readUIntBE(0, code.length)}`;
  expect(
    rows.filter(({ code }) => AS_UNIT_ID.write(code) !== idOf(code) || AS_UNIT_ID.read(idOf(code)) !== code),
  ).toEqual([]);
});
