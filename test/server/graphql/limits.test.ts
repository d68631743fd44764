import { expect, test } from 'vitest';
import { useService } from '../../support/service.js';

const service = useService();

const times = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join(' ');
const aliases = (count, field) => times(count, (index) => `a${index}: ${field}`);
const nested = (count, name, leaf) => `${`${name} { `.repeat(count)}${leaf}${' }'.repeat(count)}`;

const CONVERT = 'convert(value: 1, from: "km", to: "m") { value }';
const BATCH = 'convertBatch(requests: $r) { results { result { value } } }';
const SERIES = 'convertSeries(values: $v, from: "km", to: "m")';
const BOTH = 'query ($r: [ConvertRequest!]!, $v: [Decimal]!)';
const requests = (count) => new Array(count).fill({ value: 1, from: 'km', to: 'm' });
const values = (count) => new Array(count).fill(1);

test.each([
  ['depth', `{ ${nested(12, 'convert', 'value')} }`, /12 fields deep/],
  [
    'depth through a fragment',
    `{ ${nested(6, 'a', '...F')} } fragment F on Query { ${nested(6, 'a', 'b')} }`,
    /12 fields/,
  ],
  ['depth of introspection', `{ __type(name: "Query") { ${nested(15, 'ofType', 'name')} } }`, /16 fields deep/],
  ['nested lists', `{ convert(value: ${'['.repeat(20_000)}) { value } }`, /nested more than 64/],
  ['aliases', `{ ${aliases(1001, CONVERT)} }`, /1000 aliases/],
  [
    'aliases through a fragment',
    `{ ${aliases(40, 'unit(unit: "m") { ...F }')} } fragment F on UnitDescription { ${aliases(40, 'name')} }`,
    /1000 aliases/,
  ],
  [
    'doubling fragments',
    `{ ...F0 } ${times(40, (at) => `fragment F${at} on Query { ...F${at + 1} ...F${at + 1} }`)}`,
    /too (large|many)/,
  ],
  ['one field over and over', `{ ${times(5000, () => '__typename')} }`, /same fields/],
  ['tokens', `{ convertSeries(values: [${values(60_000)}], from: "m") { unit } }`, /50000 tokens/],
  ['length', '{ __typename }'.padEnd(600_000), /512 KiB/],
  ['costly fields', `{ ${aliases(300, 'units(q: "m") { total }')} }`, /one batch and one series/],
  ['batches', `query ($r: [ConvertRequest!]!) { ${aliases(2, BATCH)} }`, /10000 requests/, { r: requests(5001) }],
  [
    'series',
    `query ($v: [Decimal]!) { ...F } fragment F on Query { ${aliases(101, `${SERIES} { unit }`)} }`,
    /100000 values/,
    { v: values(1000) },
  ],
  [
    'default values',
    `query ($v: [Decimal]! = [${values(1000)}]) { ${aliases(101, `${SERIES} { unit }`)} }`,
    /100000 values/,
  ],
  [
    'one conversion more',
    `${BOTH} { ${BATCH} ${SERIES} { unit } ${CONVERT} }`,
    /one batch and one series/,
    { r: requests(10_000), v: values(100_000) },
  ],
  [
    'aliases of a long list',
    `query ($v: [Decimal]!) { ${SERIES} { ${aliases(900, 'values')} } }`,
    /reply would have/,
    { v: values(10_000) },
  ],
])('refuses %s', async (_, query, detail, variables = undefined) => {
  const { data, errors } = await service.graphql(query, variables);
  expect(data).toBeUndefined();
  expect(errors).toMatchObject([{ extensions: { code: 'LIMIT_EXCEEDED', detail: expect.stringMatching(detail) } }]);
});

test('takes 1,000 aliases', async () => {
  const { data } = await service.graphql(`{ ${aliases(1000, CONVERT)} }`);
  expect([Object.keys(data).length, data.a999.value]).toEqual([1000, '1000']);
});

test('takes a full batch with a full series, and does not count what is skipped', async () => {
  const query = `${BOTH} { ${BATCH} ${SERIES} { values } again: ${SERIES} @skip(if: true) { values } }`;
  const { data } = await service.graphql(query, { r: requests(10_000), v: values(100_000) });
  expect([data.convertBatch.results.length, data.convertSeries.values.length]).toEqual([10_000, 100_000]);
});

test('a list over its own limit fails alone', async () => {
  const { data, errors } = await service.graphql(`query ($r: [ConvertRequest!]!) { ${BATCH} ${CONVERT} }`, {
    r: requests(10_001),
  });
  expect(data).toEqual({ convertBatch: null, convert: { value: '1000' } });
  expect(errors[0].extensions).toMatchObject({ code: 'LIMIT_EXCEEDED', field: 'requests' });
});

test('a cycle of fragments is an invalid query', async () => {
  const { errors } = await service.graphql('{ ...A } fragment A on Query { ...B } fragment B on Query { ...A }');
  expect(errors[0].extensions.code).toBe('INVALID_REQUEST');
});

test('an error does not quote a huge value whole', async () => {
  const { errors } = await service.graphql('query ($n: Int) { units(limit: $n) { total } }', {
    n: 'x'.repeat(1_000_000),
  });
  expect(errors[0].message.length).toBeLessThan(600);
});
