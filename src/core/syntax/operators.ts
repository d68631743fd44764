export const OPERATOR = /\+\/-|\*\*|->|[<>=!]=|[-+*/^·×(),<>=±≤≥≠→√.[\]]/y;

export const STANDARD_OPERATORS = new Map(
  Object.entries({
    '+/-': '±',
    '**': '^',
    '->': 'to',
    '→': 'to',
    '×': '*',
    '≤': '<=',
    '≥': '>=',
    '≠': '!=',
    '=': '==',
    '.': '·',
  }),
);

/** Words that are operators wherever no unit or variable is so named. */
export const OPERATOR_WORDS = new Map([
  ['per', '/'],
  ['an', '/'],
  ['times', '*'],
  ['of', '*'],
  ['x', '*'],
  ['to', 'to'],
  ['and', 'and'],
  ['squared', 'squared'],
  ['cubed', 'cubed'],
]);

/** Words that raise the name after them. */
export const POWER_WORDS = new Map([
  ['square', 2],
  ['sq', 2],
  ['cubic', 3],
  ['cu', 3],
  ['reciprocal', -1],
  ['inverse', -1],
]);
