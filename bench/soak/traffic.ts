import { formulas } from '../inputs/formulas.js';
import { conversions } from '../inputs/pairs.js';
import { anyValue, rotation, seededRandom, times } from '../inputs/values.js';

export interface Call {
  readonly path: string;
  readonly body?: string;
}

type Conversion = Record<'value' | 'from' | 'to', string>;

const QUERY =
  'query ($value: Decimal!, $from: String, $to: String) { convert(value: $value, from: $from, to: $to) { text } }';

const random = seededRandom(5);
const nextFormula = rotation(formulas(10_000));
const nextCommon = rotation(conversions(10_000).map(({ value, pair: { from, to } }) => ({ value, from, to })));
let serial = 0;

/** Mostly common pairs, with money and never-seen units among them to keep the caches turning over. */
function conversion(): Conversion {
  const draw = random();
  if (draw < 0.1) return { value: anyValue(), from: `m/(${++serial} s)`, to: 'km/h' };
  return draw < 0.2 ? { value: anyValue(), from: 'USD/lb', to: 'EUR/kg' } : nextCommon();
}

const post = (path: string, json: unknown): Call => ({ path, body: JSON.stringify(json) });
const rest = (input: Record<string, string>): Call => ({ path: `/v1/convert?${new URLSearchParams(input)}` });
const graphql = (variables: Conversion) => post('/graphql', { query: QUERY, variables });
const evaluate = (expression: string) => post('/v1/evaluate', { expression });
const batch = (requests: unknown[]) => post('/v1/convert/batch', { requests });
const series = ({ from, to }: Conversion) => post('/v1/convert/series', { values: times(1000, anyValue), from, to });

function table({ from, to }: Conversion, column = 'amount'): Call {
  const rows = times(500, (index) => `${index},${anyValue()}\n`).join('');
  return { path: `/v1/convert/table?${new URLSearchParams({ column, from, to })}`, body: `id,amount\n${rows}` };
}

/** For each kind of traffic: how often it comes, a good call, and the ways in which clients get it wrong. */
export const TRAFFIC: Record<string, { weight: number; good: () => Call; bad: (() => Call)[] }> = {
  REST: {
    weight: 8,
    good: () => rest(conversion()),
    bad: [
      () => rest({ ...conversion(), from: `furlongue_${++serial}` }),
      () => rest({ ...conversion(), to: 'mol' }),
      () => rest({ ...conversion(), value: '12..5' }),
      () => rest({ ...conversion(), [`option${++serial}`]: '1' }),
      () => ({ path: `/v1/missing/${++serial}` }),
      () => ({ path: '/v1/convert', body: '{"value": 5, "from": ' }),
    ],
  },
  GraphQL: {
    weight: 5,
    // A query with its values written in is a new document each time.
    good: () =>
      random() < 0.8
        ? graphql(conversion())
        : post('/graphql', { query: `{ convert(value: ${anyValue()}, from: "km", to: "mi") { value } }` }),
    bad: [
      () => graphql({ ...conversion(), to: 'mol' }),
      () => post('/graphql', { query: `{ field${++serial} }` }),
      () => post('/graphql', { query: '{ convert(' }),
    ],
  },
  evaluate: {
    weight: 4,
    good: () => evaluate(nextFormula()),
    bad: [
      () => evaluate(`${anyValue()} m + 1 s`),
      () => evaluate(`${anyValue()} m / 0`),
      () => evaluate('9^9^9^9'),
      () => evaluate('('.repeat(500)),
    ],
  },
  batch: {
    weight: 1,
    good: () => batch(times(100, conversion)),
    bad: [
      () => batch([...times(99, conversion), { ...conversion(), to: 'mol' }]),
      () => batch(times(10_001, nextCommon)),
    ],
  },
  series: {
    weight: 1,
    good: () => series(conversion()),
    bad: [() => series({ ...conversion(), to: 'mol' })],
  },
  table: {
    weight: 1,
    good: () => table(conversion()),
    bad: [() => table(conversion(), 'missing'), () => ({ ...table(conversion()), body: 'id,amount\n1,none\n' })],
  },
};
