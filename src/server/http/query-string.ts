import { parse } from 'fast-querystring';

const LONGEST_SHARED = 512;

/** A value is a slice of the URL, and a cache that kept a short one would keep all of a long URL alive. */
export function parseQuery(text: string): Record<string, unknown> {
  const query = parse(text);
  if (text.length > LONGEST_SHARED) for (const name in query) query[name] = structuredClone(query[name]);
  return query;
}
