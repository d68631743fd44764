const FIRST_RETRY_MS = 5000;
const LONGEST_RETRY_AFTER_MS = 86_400_000;

/**
 * How long to wait before the next poll. Retries double from five seconds up to the usual interval, and every wait is
 * shortened at random so that replicas do not call in step.
 */
export function nextDelay(refreshMs: number, failures: number, retryAfterMs = 0, random = Math.random()): number {
  if (failures === 0) return refreshMs * (1 - random / 10);
  const backoff = Math.min(refreshMs, FIRST_RETRY_MS * 2 ** (failures - 1)) * (1 - random / 2);
  return Math.max(backoff, Math.min(retryAfterMs, LONGEST_RETRY_AFTER_MS) * (1 + random / 10));
}
