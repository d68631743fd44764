import { EtalonError, either, quote } from '../../core/errors.js';
import { nearest } from '../../core/nearest.js';
import { DELIMITERS, type Delimiter, sniffDelimiter } from '../text/delimiter.js';
import type { Row } from './scanner.js';

const ROLES = ['column', 'unitColumn', 'dateColumn'] as const;
const NAMES_SHOWN = 12;

type Role = (typeof ROLES)[number];

export type ColumnNames = Partial<Record<Role, string>>;

/** The rows that a file begins with. */
export interface Sample {
  readonly text: string;
  readonly rows: (delimiter: Delimiter) => readonly Row[];
  readonly cellOf: (field: string) => string;
}

export interface Layout {
  readonly delimiter: Delimiter;
  readonly titles: readonly Row[];
  readonly header: Row;
  /** The first rows below the header. */
  readonly firstRows: readonly Row[];
  readonly columns: Readonly<Record<Role, number>>;
}

/** A header may lie this many rows down. */
const DEEPEST_HEADER = 200;

const folded = (name: string) =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]+/g, '');

const filledCells = ({ fields }: Row) => fields.filter((field) => /[^\s"]/.test(field)).length;

/** The header is the row that holds the names asked for, and the delimiter is the one that shows it. */
export function findLayout(sample: Sample, names: ColumnNames): Layout | undefined {
  const wanted = ROLES.flatMap((role) => (names[role] === undefined ? [] : folded(names[role])));
  const holdsNames = ({ fields }: Row) => {
    const labels = [...new Set(fields)].map((field) => folded(sample.cellOf(field)));
    return wanted.every((name) => labels.includes(name));
  };
  let lone: { rows: readonly Row[]; header: Row } | undefined;
  for (const delimiter of new Set([sniffDelimiter(sample.text), ...DELIMITERS])) {
    const rows = sample.rows(delimiter);
    const header = likeliest(rows.slice(0, DEEPEST_HEADER).filter(holdsNames), rows);
    if (header && header.fields.length > 1) return layoutAt(header, rows, delimiter, sample, names);
    if (header) lone ??= { rows, header };
  }
  if (!lone) return undefined;
  // One column shows no delimiter, and the commas in its numbers are none.
  const index = lone.rows.indexOf(lone.header);
  const delimiter = lone.rows.slice(index + 1).some(({ text }) => /^[^"]*\d,\d/.test(text)) ? ';' : ',';
  const rows = sample.rows(delimiter);
  const header = rows.find(holdsNames);
  return header && layoutAt(header, rows, delimiter, sample, names);
}

/** A title may repeat a column's name, but it is narrower than what follows it. */
function likeliest(candidates: readonly Row[], rows: readonly Row[]): Row | undefined {
  const spansNextRow = (row: Row) => row.fields.length >= (rows[rows.indexOf(row) + 1]?.fields.length ?? 0);
  return (
    candidates.find((row) => filledCells(row) > 1 && spansNextRow(row)) ??
    candidates.toSorted((one, other) => filledCells(other) - filledCells(one))[0]
  );
}

function layoutAt(header: Row, rows: readonly Row[], delimiter: Delimiter, sample: Sample, names: ColumnNames): Layout {
  const labels = header.fields.map(sample.cellOf);
  const indexOf = (role: Role) => {
    const name = names[role];
    if (name === undefined) return -1;
    const where = (fits: (label: string) => boolean) => labels.flatMap((label, index) => (fits(label) ? index : []));
    const [exact, wanted] = [where((label) => label === name.trim()), folded(name)];
    const [first = -1, second] = exact.length > 0 ? exact : where((label) => folded(label) === wanted);
    if (second === undefined) return first;
    const detail = `Columns ${first + 1} and ${second + 1} are both called ${quote(name)}. Rename one of them.`;
    throw new EtalonError('AMBIGUOUS_INPUT', detail, { field: role });
  };
  const index = rows.indexOf(header);
  return {
    delimiter,
    titles: rows.slice(0, index),
    header,
    firstRows: rows.slice(index + 1),
    columns: { column: indexOf('column'), unitColumn: indexOf('unitColumn'), dateColumn: indexOf('dateColumn') },
  };
}

/** Why `findLayout` found none. */
export function missingColumn(sample: Sample, names: ColumnNames): EtalonError {
  const rows = sample.rows(sniffDelimiter(sample.text)).slice(0, DEEPEST_HEADER);
  const widest = Math.max(0, ...rows.map(filledCells));
  const header = rows.find((row) => widest > 0 && filledCells(row) >= Math.min(widest, Math.max(2, widest - 1)));
  if (!header) return new EtalonError('INVALID_REQUEST', 'The table is empty. Send CSV with a header row.');
  const labels = header.fields.slice(0, 1000).map(sample.cellOf).filter(Boolean);
  const isMissing = (name?: string) => name !== undefined && !labels.map(folded).includes(folded(name));
  const field = ROLES.find((role) => isMissing(names[role])) ?? 'column';
  const name = names[field] ?? '';
  const short = labels.filter((label) => label.length < 100);
  const suggestions = [
    ...new Set([...nearest(name, short), ...short.filter((label) => folded(label).startsWith(folded(name)))]),
  ].slice(0, 3);
  const shown = [...labels.slice(0, NAMES_SHOWN).map(quote), ...(labels.length > NAMES_SHOWN ? ['more'] : [])];
  const detail = `The table has no column ${quote(name)}. Its header has ${either(shown, 'and')}. Set ${field} to one of them.`;
  return new EtalonError('INVALID_REQUEST', detail, { field, suggestions });
}
