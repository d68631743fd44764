/** Kinds of one family share a dimension and still measure different things. */
export const FAMILIES = [
  ['absorbed dose', 'dose equivalent'],
  ['frequency', 'activity'],
  ['energy', 'torque'],
  ['active power', 'apparent power', 'reactive power'],
] as const;

/** These conflict with nothing: they mark units that a convention applies to. */
export const MARKERS = ['calendar time', 'fuel economy', 'equivalents', 'osmoles', 'gas volume'] as const;

export type Kind = (typeof FAMILIES)[number][number] | (typeof MARKERS)[number];

export const KINDS: readonly Kind[] = [...FAMILIES.flat(), ...MARKERS];
