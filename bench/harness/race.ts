/** Does one batch of work, on varying inputs, and returns how many items that was. */
export type Contestant = () => number | Promise<number>;

export interface RaceOptions {
  /** After as many to warm up, in which V8 optimises every contestant, as it has in a running service. */
  readonly rounds?: number;
  /** A turn repeats its batch until this much time has passed. */
  readonly turnMs?: number;
}

/** The median items a second of each contestant. Turns are short, since a shared host changes pace within a second. */
export async function race<Name extends string>(
  contestants: Record<Name, Contestant>,
  { rounds = 51, turnMs = 25 }: RaceOptions = {},
): Promise<Record<Name, number>> {
  const turn = (name: Name) => itemsASecond(contestants[name], turnMs);
  await interleave(contestants, rounds, turn);
  return mapValues(await interleave(contestants, rounds, turn), median);
}

/**
 * Gives everyone a turn in each round, so that a slow spell of the machine falls on all alike.
 * The order reverses each round, so that nobody always inherits the same rival's garbage.
 */
export async function interleave<Name extends string, Sample>(
  entrants: Record<Name, unknown>,
  rounds: number,
  turn: (name: Name) => Promise<Sample>,
): Promise<Record<Name, Sample[]>> {
  const names = Object.keys(entrants) as Name[];
  const samples = mapValues(entrants, (): Sample[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const name of names) samples[name].push(await turn(name));
    names.reverse();
  }
  return samples;
}

export function median(samples: readonly number[]): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? Number.NaN) + (sorted[Math.ceil(middle)] ?? Number.NaN)) / 2;
}

export function mapValues<Name extends string, From, To>(
  record: Record<Name, From>,
  map: (value: From) => To,
): Record<Name, To> {
  const entries = Object.entries<From>(record).map(([name, value]) => [name, map(value)]);
  return Object.fromEntries(entries);
}

async function itemsASecond(contestant: Contestant, turnMs: number): Promise<number> {
  const start = performance.now();
  let items = 0;
  do items += await contestant();
  while (performance.now() - start < turnMs);
  return (items * 1000) / (performance.now() - start);
}
