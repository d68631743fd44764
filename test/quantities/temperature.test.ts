import { expect, test } from 'vitest';
import * as q from '../../src/quantities/index.js';
import { refusal } from '../support/core.js';

const { celsius, deltaCelsius, deltaFahrenheit, deltaKelvin, fahrenheit, kelvin } = q;

test.each([
  [fahrenheit.of(32), celsius, 0],
  [fahrenheit.of(98.6), celsius, 37],
  [fahrenheit.of(-459.67), kelvin, 0],
  [celsius.of(-40), fahrenheit, -40],
  [celsius.of(0), kelvin, 273.15],
  [kelvin.of(273.15), celsius, 0],
  [kelvin.of(273.16), celsius, 0.01],
  [kelvin.of(300), celsius, 26.85],
  [q.millikelvin.of(20), celsius, -273.13],
])('%s in %s is %d', (temperature, scale, expected) => {
  expect(temperature.in(scale)).toBe(expected);
});

test('points and differences combine as they may', () => {
  expect(celsius.of(30).minus(fahrenheit.of(68)).in(deltaFahrenheit)).toBe(18);
  expect(`${celsius.of(20).plus(deltaFahrenheit.of(9))}`).toBe('25 °C');
  expect(`${celsius.of(20).minus(deltaKelvin.of(5)).to(fahrenheit)}`).toBe('59 °F');
  expect(celsius.of(26.85).aboveAbsoluteZero().in(deltaKelvin)).toBe(300);
  expect(celsius.per(q.minute).of(60).in(kelvin.per(q.second))).toBe(1);
  expect([celsius.of(37).equals(fahrenheit.of(98.6)), kelvin.of(273).lessThan(celsius.of(0))]).toEqual([true, true]);
});

test.each([
  ['OUT_OF_RANGE', () => celsius.of(-273.16)],
  ['OUT_OF_RANGE', () => kelvin.of(1).minus(deltaCelsius.of(2))],
  ['INVALID_REQUEST', () => celsius.of(1).plus(celsius.of(1))],
  ['INVALID_REQUEST', () => celsius.of(1).in(deltaKelvin)],
  ['INVALID_REQUEST', () => deltaKelvin.of(1).in(celsius)],
  ['INVALID_REQUEST', () => q.meter.of(1).times(celsius.of(1))],
  ['DIMENSION_MISMATCH', () => celsius.of(1).plus(q.meter.of(1))],
])('%s is thrown by %s', (code, misuse) => {
  expect(refusal(misuse).code).toBe(code);
});
