/** Numbers in [0, 1) from a linear congruential generator, so that every run has the same inputs. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

const random = seededRandom(1);

/** As people write them: 7, 98.6, 1250.75. */
export function shortDecimal(): string {
  return (1 + random() * 10 ** (1 + Math.floor(random() * 4))).toFixed(Math.floor(random() * 4));
}

/** As programs print them, with 16 or 17 digits. */
export function fullDouble(): string {
  return String(1 + Math.PI * random() * 10 ** (1 + Math.floor(random() * 3)));
}

export function anyValue(): string {
  return random() < 0.5 ? shortDecimal() : fullDouble();
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Hands out the items in turn, for ever. */
export function rotation<T>(items: readonly T[]): () => T {
  let index = 0;
  return () => items[index++ % items.length] as T;
}
