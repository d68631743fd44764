import { describe, expect, it } from 'vitest';
import { asField } from '../../src/schema/json-schema.js';
import { OPERATIONS } from '../../src/schema/operations.js';
import { useService } from '../support/service.js';

const service = useService();

const selection = ({ items, properties }) => {
  if (items) return selection(items);
  return properties
    ? `{ ${Object.entries(properties)
        .map(([name, field]) => `${name} ${selection(field)}`)
        .join(' ')} }`
    : '';
};

const literal = (value) => JSON.stringify(value).replace(/"(\w+)":/g, '$1:');
const withoutNulls = (body) =>
  JSON.parse(JSON.stringify(body, (key, value) => (value === null && !/^\d+$/.test(key) ? undefined : value)));

function query(name, request) {
  const args = Object.entries(request).map(([key, value]) => `${key}: ${literal(value)}`);
  return service.graphql(`{ ${name}(${args.join(', ')}) ${selection(asField(OPERATIONS[name].output))} }`);
}

const send = (method, path, request) => (method === 'GET' ? service.get(path, request) : service.post(path, request));

describe('REST and GraphQL', () => {
  it.each(Object.entries(OPERATIONS))('give the same answer to %s', async (name, { path, methods, example }) => {
    const { data, errors } = await query(name, example);
    expect(errors).toBeUndefined();
    for (const method of methods) {
      const { status, body } = await send(method, path, example);
      expect([status, withoutNulls(body)]).toEqual([200, withoutNulls(data[name])]);
    }
  });

  it.each([
    ['convert', { value: '1', from: 'metter', to: 'ft' }, 422, 'UNKNOWN_UNIT'],
    ['convert', { value: '1', from: 'm', to: 'ft', rounding: 'nearest' }, 400, 'INVALID_REQUEST'],
    ['convert', { value: '1', from: 'm', to: 'ft', precision: 201 }, 422, 'LIMIT_EXCEEDED'],
    ['convert', { value: '1', from: 'm', to: 'ft', date: '2026-02-30' }, 400, 'INVALID_REQUEST'],
    ['evaluate', { expression: '1 m + 1 s' }, 422, 'DIMENSION_MISMATCH'],
    ['factor', { from: 'dBm', to: 'W' }, 422, 'AFFINE_MISUSE'],
    ['check', { expression: 'm', expected: 'lenght' }, 422, 'UNKNOWN_UNIT'],
    ['convertSeries', { values: ['1'], from: 'Sv', to: 'Gy' }, 422, 'KIND_MISMATCH'],
    ['units', { cursor: 'x' }, 400, 'INVALID_REQUEST'],
    ['rates', { base: 'CHF' }, 422, 'RATE_UNAVAILABLE'],
  ])('refuse %s %j alike', async (name, request, status, code) => {
    const { path, methods } = OPERATIONS[name];
    const reply = await send(methods[0], path, request);
    expect([reply.status, reply.type, reply.body.code]).toEqual([status, 'application/problem+json', code]);
    expect((await query(name, request)).errors[0].extensions).toMatchObject(reply.body);
  });
});

describe('a request', () => {
  it('loses no digit of a JSON number or a GraphQL literal', async () => {
    const digits = '12345678901234567890.123';
    const body = `{"value": ${digits}, "from": "m", "to": "m", "decimalMark": "comma"}`;
    expect((await service.http().post('/v1/convert').type('json').send(body)).body).toMatchObject({
      value: digits,
      input: `${digits} metre`,
    });
    expect(
      (await service.graphql(`{ convert(value: ${digits}, from: "m", to: "m") { value } }`)).data.convert.value,
    ).toBe(digits);
  });

  it('may be sent as curl -d sends it', async () => {
    const { body } = await service
      .http()
      .post('/v1/convert')
      .type('form')
      .send('{"value": 12, "from": "in", "to": "ft"}');
    expect(body.value).toBe('1');
  });

  it.each([
    ['100+200', ['ASSUMED']],
    ['100%20200', []],
    ['5+ft+3+in', []],
    ['5ft+3in', []],
  ])('warns where a bare + in %s could be a plus', async (expression, codes) => {
    const { body } = await service.http().get(`/v1/evaluate?expression=${expression}`);
    expect(body.warnings.map(({ code }) => code)).toEqual(codes);
  });

  it('repeats a parameter for a list', async () => {
    const { body } = await service.http().get('/v1/evaluate?expression=a*b&define=a=2&define=b=3+m');
    expect(body.text).toBe('6 m');
  });

  it.each([
    ['value=1&from=m&to=ft&precison=3', 'precison', ['precision']],
    ['value=1&from=m&to=ft&to=in', 'to', undefined],
    ['value=1&from=m&to=ft&strict=yes', 'strict', undefined],
    ['value=1&from=m&to=ft&using=radians', 'using', ['radian']],
    ['from=m&to=ft', 'value', undefined],
    ['value=1&from=m', 'to', undefined],
  ])('is refused for %s', async (parameters, field, suggestions) => {
    const { body } = await service.http().get(`/v1/convert?${parameters}`);
    expect([body.code, body.field, body.suggestions]).toEqual(['INVALID_REQUEST', field, suggestions]);
  });

  it.each([{ precision: '3' }, { strict: 1 }, { using: 'radian' }, { from: 5 }, { value: true }])(
    'is never coerced: %j',
    async (mistake) => {
      const { body } = await service.post('/v1/convert', { value: 1, from: 'm', to: 'ft', ...mistake });
      expect([body.code, body.field]).toEqual(['INVALID_REQUEST', Object.keys(mistake)[0]]);
    },
  );
});

describe('check', () => {
  it.each([
    ['kg m/s^2', 'force', true],
    ['3 L/min', 'Volume / Time', true],
    ['W/m^2', 'power/area', true],
    ['N m', 'torque', true],
    ['Nm', 'energy', 'KIND_MISMATCH'],
    ['kW', 'energy', 'DIMENSION_MISMATCH'],
    ['1 USD + 1 CHF', 'currency', true],
    ['degC', 'delta_degC', 'AFFINE_MISUSE'],
    ['1 m + 1 s', undefined, 'DIMENSION_MISMATCH'],
  ])('of %s against %s', async (expression, expected, verdict) => {
    const { status, body } = await service.get('/v1/check', { expression, expected });
    expect([status, body.compatible, body.reason?.code ?? true]).toEqual([200, verdict === true, verdict]);
  });
});

describe('factor', () => {
  it.each([
    [
      'degF',
      'degC',
      { factor: '0.55555555555555555556', offset: '-17.777777777777777778', fraction: '5/9', exact: false },
    ],
    ['ft', 'in', { factor: '12', offset: '0', fraction: '12/1', exact: true }],
    ['dBm', 'dBW', { factor: '1', offset: '-30' }],
    ['USD', 'EUR', { factor: '0.8', rates: [{ rate: '1.25' }] }],
  ])('from %s to %s', async (from, to, wanted) => {
    expect((await service.get('/v1/factor', { from, to })).body).toMatchObject(wanted);
  });

  it('has no fraction when it is irrational', async () => {
    expect((await service.get('/v1/factor', { from: 'deg', to: 'rad' })).body).not.toHaveProperty('fraction');
  });
});
