/** Arithmetic on exponents, for the compiler. It has no numbers, so it counts halves in the length of a tuple. */

// biome-ignore format: a table
type Halves = [0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7, 7.5, 8, 8.5, 9, 9.5, 10, 10.5, 11, 11.5, 12];

type Tally<E, Count extends 0[] = []> = Count['length'] extends Halves['length']
  ? never
  : Halves[Count['length']] extends E
    ? Count
    : Tally<E, [...Count, 0]>;

type Size<Count extends unknown[]> = `${Count['length']}` extends keyof Halves ? Halves[`${Count['length']}`] : never;

type IsNegative<E> = `${E & number}` extends `-${string}` ? true : false;

export type Negated<E> = E extends 0
  ? 0
  : `${E & number}` extends `-${infer Positive extends number}`
    ? Positive
    : `-${E & number}` extends `${infer Negative extends number}`
      ? Negative
      : never;

type Above<E> = IsNegative<E> extends true ? [] : Tally<E>;
type Below<E> = Above<Negated<E>>;

type Net<Up extends unknown[], Down extends unknown[]> = Up extends [...Down, ...infer Rest]
  ? Size<Rest>
  : Down extends [...Up, ...infer Rest]
    ? Negated<Size<Rest>>
    : never;

/** Beyond ±12 it is `never`, and only the checks at run time remain. */
export type Sum<A, B> = A extends number
  ? B extends number
    ? Net<[...Above<A>, ...Above<B>], [...Below<A>, ...Below<B>]>
    : never
  : never;

type Repeated<E, N, Total = 0, Count extends 0[] = []> = Count['length'] extends N
  ? Total
  : Repeated<E, N, Sum<Total, E>, [...Count, 0]>;

export type Multiple<E, N> = IsNegative<N> extends true ? Repeated<Negated<E>, Negated<N>> : Repeated<E, N>;

/** The exponent that makes `E` when taken `N` times, or `never`. */
export type Share<E, N, Trial = Halves[number] | Negated<Halves[number]>> = Trial extends unknown
  ? E extends Multiple<Trial, N>
    ? Trial
    : never
  : never;

export type WholePower = -6 | -5 | -4 | -3 | -2 | -1 | 0 | 1 | 2 | 3 | 4 | 5 | 6;
