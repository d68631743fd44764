import { describe, expect, it } from 'vitest';
import { convert, refusal } from '../../support/core.js';

describe('mixed units', () => {
  it.each([
    ['71', 'in', 'ft+in', {}, '5 ft 11 in', ['5', '11']],
    ['-13', 'in', 'ft in', {}, '-1 ft 1 in', ['-1', '-1']],
    ['-5', 'in', 'feet and inches', {}, '-0 ft 5 in', ['0', '-5']],
    ['7199.6', 's', 'h+min+s', { decimals: 0 }, '2 h 0 min 0 s', ['2', '0', '0']],
    ['-23.96', 'in', 'ft+in', { decimals: 1 }, '-2 ft 0.0 in', ['-2', '0.0']],
    ['-13.2', 'in', 'ft+in', { decimals: 0, rounding: 'floor' }, '-1 ft 2 in', ['-1', '-2']],
    ['71.99999999999', 'in', 'ft+in', {}, '6 ft 0 in', ['5', '11.99999999999']],
    ['3725', 's', 'h+min+s', { lossless: true, style: 'name' }, '1 hour 2 minutes 5 seconds', ['1', '2', '5']],
  ])('%s %s to %s with %j', (value, from, to, options, text, parts) => {
    const result = convert(value, from, to, options);
    expect([result.text, result.parts.map((part) => part.value)]).toEqual([text, parts]);
  });

  it('give the total in the first unit', () => {
    expect(convert('18', 'in', 'ft+in')).toMatchObject({
      value: '1.5',
      unit: 'ft',
      parts: [{ unit: 'ft' }, { unit: 'in' }],
    });
  });
});

describe('prefix', () => {
  it.each([
    ['0.00012', 'A', {}, '120 μA'],
    ['-4700', 'ohm', {}, '-4.7 kΩ'],
    ['0', 'km', {}, '0 km'],
    ['0.5', 'kg', {}, '500 g'],
    ['999.96', 'm', { decimals: 1 }, '1.0 km'],
    ['999.94', 'm', { decimals: 1 }, '999.9 m'],
    ['2500000', 'm^2', {}, '2.5 km^2'],
    ['2500', 'm^2', {}, '2500 m^2'],
    ['1500', 'W/m^2', {}, '1.5 kW/m^2'],
    ['1e35', 'm', {}, '100000 Qm'],
    ['1e-35', 'm', {}, '0.00001 qm'],
    ['5000', 'ft', {}, '5000 ft'],
    ['1023.99', 'KiB', { prefix: 'binary', precision: 4 }, '1.000 MiB'],
    ['0.5', 'B', { prefix: 'binary' }, '0.5 B'],
  ])('writes %s %s with %j as %s', (value, from, options, text) => {
    expect(convert(value, from, undefined, { prefix: 'engineering', ...options }).text).toBe(text);
  });

  it('writes a unit by name where its symbol would be read as another', () => {
    expect(convert('2e-12', 'H', undefined, { prefix: 'engineering' }).unit).toBe('picohenry');
  });

  it('is not refused under lossless for a unit that it only considered', () => {
    expect(convert('1000', 'mm', undefined, { prefix: 'engineering', lossless: true, decimals: 0 }).text).toBe('1 m');
  });
});

describe('system', () => {
  it.each([
    ['1', 'kWh', 'si', '3600000 J'],
    ['36', 'km/h', 'si', '10 m/s'],
    ['1', 'rem', 'si', '0.01 Sv'],
    ['1', 'J/kg', 'si', '1 m^2/s^2'],
    ['1', 'kNm', 'si', '1000 Nm'],
    ['0', 'degC', 'si', '273.15 K'],
    ['1', 'Pa s', 'cgs', '10 P'],
    ['1', 'kg/L', 'cgs', '1 g/cm^3'],
    ['100', 'degC', 'us', '212 °F'],
    ['5', 'delta_degC', 'imperial', '9 Δ°F'],
    ['1', 'yd^2', 'us', '9 ft^2'],
    ['2', 'EUR/L', 'si', '2000 EUR/m^3'],
  ])('writes %s %s in %s as %s', (value, from, system, text) => {
    expect(convert(value, from, undefined, { system }).text).toBe(text);
  });

  it.each([{}, { to: 'm', system: 'si' }, { system: 'metrik' }])('is needed, known and alone: not %j', (options) => {
    expect(refusal(() => convert('1', 'm', undefined, options)).code).toBe('INVALID_REQUEST');
  });
});

describe('style', () => {
  it.each([
    ['1', 'ft', 'name', '1 foot'],
    ['2', 'ft^2', 'name', '2 square feet'],
    ['0', 'inHg', 'name', '0 inches of mercury'],
    ['2', 'degC', 'name', '2 degrees Celsius'],
    ['2', 'm/s^2', 'name', '2 metres per second squared'],
    ['2', 'Hz', 'name', '2 hertz'],
    ['2', 'kJ', 'base', '2000 kg m^2 s^-2'],
  ])('writes %s %s by %s as %s', (value, unit, style, text) => {
    expect(convert(value, unit, unit, { style })).toMatchObject({ value, text });
  });
});
