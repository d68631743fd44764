import type { Operation } from '../../schema/operations.js';

/** What the server needs to know of an operation's answer, in REST and GraphQL alike. */

const BYTES = { batchItem: 2048, seriesValue: 200, rangeOfRates: 8 * 1024 * 1024 };

export const lengthOf = (list: unknown) => (Array.isArray(list) ? list.length : 0);

/** About how much memory the answer to a checked request takes while it is made. */
export function footprint({ requests, values, start, end }: Record<string, unknown>): number {
  const range = start === undefined && end === undefined ? 0 : BYTES.rangeOfRates;
  return lengthOf(requests) * BYTES.batchItem + lengthOf(values) * BYTES.seriesValue + range;
}

/** Whether the answer may change with the rates or the day. A batch may hold such an answer, or a refusal for want of one. */
export function isDated({ path }: Operation, answer: object): boolean {
  return 'rates' in answer || path === '/v1/rates' || path === '/v1/convert/batch' || path === '/v1/convert/series';
}
