import { initGraphQLTada, type ResultOf, type VariablesOf } from 'gql.tada';
import { print } from 'graphql';
import type { introspection } from './schema.js';

const graphql = initGraphQLTada<{ introspection: introspection; scalars: { Decimal: string | number } }>();

const Trip = graphql(`
  query Trip($distance: Decimal!) {
    convert(value: $distance, from: "mi", to: "km") { value exact }
    unit(unit: "mph") { dimension }
  }
`);

export async function call(baseUrl: string) {
  const variables: VariablesOf<typeof Trip> = { distance: '10' };
  const reply = await fetch(`${baseUrl}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: print(Trip), variables }),
  });
  const { data }: { data: ResultOf<typeof Trip> } = await reply.json();
  const value: string | undefined = data.convert?.value;
  // @ts-expect-error: the query did not ask for it
  const unasked = data.convert?.unitName;
  return { value, exact: data.convert?.exact, dimension: data.unit?.dimension, unasked };
}
