import createClient from 'openapi-fetch';
import type { paths } from './openapi.js';

export async function call(baseUrl: string) {
  const client = createClient<paths>({ baseUrl });
  const got = await client.GET('/v1/convert', { params: { query: { value: '12', from: 'in', to: 'ft' } } });
  const posted = await client.POST('/v1/convert/series', { body: { values: [32, null], from: 'degF', to: 'degC' } });
  const refused = await client.POST('/v1/evaluate', { body: { expression: '1 m + 1 s' } });
  const value: string | undefined = got.data?.value;
  return { value, values: posted.data?.values, code: refused.error?.code };
}

export function refusedByTheCompiler() {
  // @ts-expect-error: there is no such rounding
  createClient<paths>().POST('/v1/convert', { body: { value: '1', rounding: 'nearest' } });
}
