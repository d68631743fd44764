import type { Sample } from './family.js';

const BUCKET_BOUNDS_MS = [0.1, 0.25, 0.5, 1, 2.5, 5, 10, 25, 50, 100, 250, 500, 1000, 2500, 10_000, 30_000, Infinity];

/** Plain counters, because prom-client's hash their labels on every use. */
class RouteTally {
  private readonly statuses = new Map<number, { count: number }>();
  private readonly buckets = BUCKET_BOUNDS_MS.map((boundMs) => ({ boundMs, count: 0 }));
  private totalMs = 0;

  constructor(private readonly labels: { route: string; method: string }) {}

  count(status: number, elapsedMs: number): void {
    const seen = this.statuses.get(status);
    if (seen) seen.count++;
    else this.statuses.set(status, { count: 1 });
    this.totalMs += elapsedMs;
    for (const bucket of this.buckets) {
      if (elapsedMs > bucket.boundMs) continue;
      bucket.count++;
      return;
    }
  }

  requests(): Sample[] {
    return [...this.statuses].map(([status, { count }]) => ({ labels: { ...this.labels, status }, value: count }));
  }

  durations(): Sample[] {
    if (this.statuses.size === 0) return [];
    const { labels } = this;
    let total = 0;
    const buckets = this.buckets.map(({ boundMs, count }) => {
      total += count;
      return {
        suffix: '_bucket',
        labels: { ...labels, le: boundMs < Infinity ? boundMs / 1000 : '+Inf' },
        value: total,
      };
    });
    return [
      ...buckets,
      { suffix: '_sum', labels, value: this.totalMs / 1000 },
      { suffix: '_count', labels, value: total },
    ];
  }
}

/** Labels come from the table of routes and the list of codes, never from a request, so their number is bounded. */
export class Traffic {
  readonly routes = new Map<string, RouteTally>();
  readonly errors = new Map<string, { labels: Sample['labels']; value: number }>();

  route(route: string, method: string): RouteTally {
    const tally = this.routes.get(method + route) ?? new RouteTally({ route, method });
    this.routes.set(method + route, tally);
    return tally;
  }

  countErrors(route: string, codes: readonly string[]): void {
    for (const code of codes) {
      const sample = this.errors.get(route + code) ?? { labels: { route, code }, value: 0 };
      sample.value++;
      this.errors.set(route + code, sample);
    }
  }
}
