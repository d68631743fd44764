import { createHash } from 'node:crypto';
import type { FeedSettings, ReadingSettings } from '../../schema/config-outside.js';
import type { FeedRequest } from './request.js';

export interface FeedPlan {
  readonly name: string;
  readonly settings: FeedSettings;
  readonly reading: ReadingSettings;
  readonly request: FeedRequest;
  readonly cacheFolder: string | undefined;
}

export const sha256 = (content: string | Buffer) => createHash('sha256').update(content).digest('hex');

/**
 * Names the rates that a plan yields, and so its files in the cache. It outlasts a change of interval, or of a key in
 * the environment. A new setting may count only where it is given, or existing caches would no longer be found.
 */
export function identityOf({ name, settings, reading }: FeedPlan): string {
  const { base, dateOrder, decimalMark, columns } = reading;
  const digest = sha256(JSON.stringify([name, settings.url, base, dateOrder, decimalMark, ...(columns ?? [])]));
  return `${name.replace(/[^\w-]/g, '_').slice(0, 40)}-${digest.slice(0, 16)}`;
}
