import { type Converter, convert, createConverter, type ErrorCode, EtalonError, evaluate, type Result } from 'etalon';

export const result: Result = convert({ value: 5, from: 'km', to: 'mi', rounding: 'floor', precision: 3 });
export const text: string = evaluate({ expression: '2 N * 2 m' }).text;

const converter: Converter = createConverter({
  units: { smoot: '67 in', credit: { definition: 60, prefixes: 'metric' } },
  rates: [{ name: 'desk', base: 'EUR', date: '2026-04-13', values: { USD: 1.25 } }],
});
export const factors: string[] = converter.prefixes().items.map(({ factor }) => factor);
export const reason: string | undefined = converter.check({ expression: 'm', expected: 'time' }).reason?.detail;

export const codeOf = (error: unknown): ErrorCode | undefined =>
  error instanceof EtalonError ? error.code : undefined;

// @ts-expect-error: there is no such rounding
convert({ value: 5, from: 'km', to: 'mi', rounding: 'nearest' });
// @ts-expect-error: only the service reads files
createConverter({ rates: [{ name: 'history', file: 'rates.csv' }] });
