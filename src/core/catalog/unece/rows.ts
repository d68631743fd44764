import { lazy } from '../../base/lazy.js';
import { ARBITRARY, MULTIPLES } from './arbitrary.js';
import { chemistry } from './chemistry.js';
import { DELETED, MOVED } from './deleted.js';
import { electricity } from './electricity.js';
import { heat } from './heat.js';
import { information } from './information.js';
import { labelled } from './labelled.js';
import { light } from './light.js';
import { mechanics } from './mechanics.js';
import { numbers } from './numbers.js';
import { PACKAGES } from './packages.js';
import { spaceAndTime } from './space-and-time.js';

/**
 * The codes of UN/CEFACT Recommendation 20, revision 17. Rows are text, parted by bars and line ends, so that they
 * cost nothing until one is asked for.
 *
 * A topic's row is a code and its unit in the default notation, and then a name in quotes if the catalogue lacks the
 * unit. Rows are filed under their dimension's name, or under `other` where it has few codes, so that finding a
 * unit's code reads one group. They run from small to large, and of two codes for one unit the first is written.
 */
const TOPICS = [numbers, spaceAndTime, mechanics, heat, electricity, light, chemistry, information, labelled];

/** Units that a code also stands for, though neither their names nor their definitions say so. */
export const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['mo', 'MON'],
  ['quarter_yr', 'QAN'],
  ['Δ°C', 'KEL'],
  ['Δ°F', 'A48'],
  ['Da', 'D43'],
  ['oz_ap', 'APZ'],
  ['lb_ap', 'LBT'],
]);

export const OTHER = 'other';

export type CodeRow = { readonly code: string } & (
  | { readonly type: 'unit'; readonly definition: string; readonly name?: string; readonly group: string }
  | { readonly type: 'arbitrary'; readonly name: string }
  | { readonly type: 'multiple'; readonly count: string; readonly of: string; readonly name: string }
);

const ROW = /(\w+) ([^|\n"]*[^|\n" ])(?: "(.+?)")?/g;

const rowsOf = (table: string) =>
  [...table.matchAll(ROW)].map(([, code = '', text = '', name]) => ({ code, text, name }));

export const codeRows: () => ReadonlyMap<string, CodeRow> = lazy(() => {
  const rows: CodeRow[] = [];
  for (const [group, table] of TOPICS.flatMap((topic) => Object.entries(topic))) {
    for (const { code, text, name } of rowsOf(table)) rows.push({ type: 'unit', code, definition: text, name, group });
  }
  for (const { code, text } of [PACKAGES, ...ARBITRARY].flatMap(rowsOf))
    rows.push({ type: 'arbitrary', code, name: text });
  for (const { code, text, name = code } of rowsOf(MULTIPLES)) {
    const [count = '', of = ''] = text.split(' ');
    rows.push({ type: 'multiple', code, count, of, name });
  }
  return new Map(rows.map((row) => [row.code, row]));
});

const lists = (table: string, code: string) => code !== '' && table.split(/\s+/).includes(code);

export const isDeleted = (code: string): boolean => lists(DELETED, code) || lists(MOVED, code);

/** The code that a deleted package has now, if it has one. */
export const successorsOf = (code: string): string[] => (lists(MOVED, code) ? [`X${code}`] : []);

export const isCurrentCode = (text: string): boolean => /^[0-9A-Z]{2,3}$/.test(text) && codeRows().has(text);
