/** A bound on a row's ratio, ours divided by the peer's; in a row without a peer, on our own figure. */
export type Target = { readonly atLeast: number } | { readonly above: number } | { readonly atMost: number };

export interface Row {
  readonly measure: string;
  /** Of both figures, such as `values/s` or `MB`. */
  readonly unit: string;
  readonly ours: number;
  readonly peer?: { readonly name: string; readonly value: number };
  /** Left out of a row that only informs. */
  readonly target?: Target;
}

/** What each file in bench/ exports as `measure`. It runs in a process of its own, with `gc` exposed. */
export type Measure = () => Promise<Row[]>;
