import type { Metric } from 'prom-client';

export interface Sample {
  readonly value: number;
  readonly labels?: Readonly<Record<string, string | number>>;
  /** For the parts of a histogram. */
  readonly suffix?: string;
}

/** A metric whose samples are read at each scrape. A registry asks no more of a metric than this. */
export function family(
  type: 'counter' | 'gauge' | 'histogram',
  name: string,
  help: string,
  read: () => Sample[],
): Metric {
  const values = () =>
    read().map(({ value, labels = {}, suffix = '' }) => ({ value, labels, metricName: name + suffix }));
  return { name, get: async () => ({ name, help, type, values: values() }) } as unknown as Metric;
}
