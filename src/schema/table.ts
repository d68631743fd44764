import type { Static } from '@sinclair/typebox';
import * as Type from '@sinclair/typebox';
import { EtalonError } from '../core/base/errors.js';
import type { Options } from '../core/base/options.js';
import { choice, count, flag, input, list, nullable, shape, text } from './fields.js';
import { asField, type Field } from './json-schema.js';
import { warnings } from './replies.js';
import { OPTIONS } from './requests.js';
import { validator } from './validate.js';

export const TABLE_PATH = '/v1/convert/table';
export const WARNINGS_HEADER = 'Etalon-Warnings';
export const WORKBOOK_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

const DATE_ORDERS = ['day-first', 'month-first'] as const;
const FORMATS = ['csv', 'aligned', 'jsonl', 'xlsx'] as const;
export const MOST_COLUMNS = 1000;
const MOST_CHOICES = 100;

const optional = Type.Optional;
const repeatable = (description: string, most: number) =>
  optional(list(input('A name, unit or code.'), description, most));

/** A cell has no room for `steps`, and takes every form of value. */
const { allow: _, explain: __, to: ___, ...CELL_OPTIONS } = OPTIONS;

const TABLE_OPTIONS = {
  column: repeatable(
    'The columns to convert, in any letter case. With `targets` and without this, all whose unit the file states.',
    MOST_COLUMNS,
  ),
  from: repeatable("The unit of the cells, once or for each column. By default the file's own.", MOST_COLUMNS),
  to: repeatable('The unit of the results, once or for each column.', MOST_COLUMNS),
  targets: repeatable('In place of `to`: each quantity goes to the first that fits, or is left alone.', MOST_CHOICES),
  replace: optional(flag('Write over the cells, and rewrite their unit where the file states it.')),
  unitColumn: optional(input("The name of the column that holds each row's unit.")),
  dateColumn: optional(
    input("The name of the column that holds the day of each row's rate, or the period of its average."),
  ),
  substanceColumn: optional(input("The name of the column that holds each row's substance.")),
  viaColumn: optional(input("The name of the column that holds each row's bridge, such as its density.")),
  dateOrder: optional(choice(DATE_ORDERS, 'How to read 01/02/2026, where no other date in the column tells.')),
  missing: repeatable('Codes that mean no value. NA, n/a, NaN, null and dashes always do.', MOST_CHOICES),
  notes: optional(flag("Add a column `note` with each row's warnings.")),
  escapeFormulas: optional(flag('Put an apostrophe before a cell that a spreadsheet would run; true by default.')),
  sheet: optional(input('The worksheet of a workbook, by name or by number from 1. The first by default.')),
  preview: optional(flag('Answer with the columns, first rows and counts as JSON, and not with the table.')),
};

export const TableRequest = shape('TableRequest', 'The columns of a table to convert.', {
  ...TABLE_OPTIONS,
  ...CELL_OPTIONS,
  style: optional(choice(['clock'] as const, 'Write times and angles as 8:51 or 1:30:00.')),
});

export type TableRequest = Static<typeof TableRequest>;

const TableColumn = shape('TableColumn', 'A column of a table.', {
  name: text('Its heading.'),
  unit: nullable(text('The unit that the file states for it.')),
});

const TableCounts = shape('TableCounts', 'What converting the whole table gives.', {
  rows: count('The rows below the header.'),
  failed: count('Those with an error.'),
  assumed: count('Those that rest on an assumption.'),
});

export const TablePreview = shape('TablePreview', 'What a table holds, and what converting it would give.', {
  format: choice(FORMATS, 'The format that was recognised.'),
  columns: list(TableColumn, 'The columns that were found.'),
  rows: list(list(text('A cell.'), 'A row.'), 'The header and the first rows, converted if there is a target.'),
  counts: optional(TableCounts),
  warnings,
});

export type TablePreview = Static<typeof TablePreview>;

const EXAMPLE: Readonly<Record<string, string[]>> = { column: ['distance'], from: ['mi'], to: ['km'] };
const RIVALS = [
  ['from', 'unitColumn', 'unit'],
  ['date', 'dateColumn', 'day'],
  ['period', 'dateColumn', 'time of the rates'],
  ['to', 'targets', 'unit of the results'],
  ['system', 'targets', 'unit of the results'],
  ['usage', 'targets', 'unit of the results'],
] as const;

const validate = validator(TableRequest, 'query');

const invalid = (field: string, detail: string) => new EtalonError('INVALID_REQUEST', detail, { field });

export const hasTarget = ({ to, targets, system, prefix, usage }: TableRequest): boolean =>
  (to ?? targets ?? system ?? prefix ?? usage) !== undefined;

export function readTableRequest(query: unknown): TableRequest {
  const request = validate(query);
  for (const [one, field, what] of RIVALS) {
    if (request[one] === undefined || request[field] === undefined) continue;
    throw invalid(field, `\`${one}\` and \`${field}\` each give the ${what}. Give only one.`);
  }
  const { column, from, targets, preview } = request;
  if (column?.some((name) => name.trim() === ''))
    throw invalid('column', '`column` is empty. Name the column to convert.');
  if (!column && (from || !(targets || (preview && !hasTarget(request))))) {
    throw invalid(
      'column',
      '`column` is missing. Name the columns to convert, or give `targets` alone for all whose unit the file states.',
    );
  }
  for (const field of ['from', 'to'] as const) {
    const [given, columns] = [request[field]?.length ?? 1, column?.length ?? 1];
    if (given === 1 || given === columns) continue;
    throw invalid(
      field,
      `\`${field}\` is given ${given} times, and \`column\` ${columns}. Give it once, or once for each column.`,
    );
  }
  return request;
}

/** What a request has that any conversion takes. */
export const conversionOptions = (request: TableRequest): Options =>
  Object.fromEntries(Object.entries(request).filter(([name]) => !(name in TABLE_OPTIONS)));

const contents = (csv: string) => ({
  'text/csv': { schema: { type: 'string' }, example: csv },
  'text/plain': { schema: { type: 'string' } },
  'application/x-ndjson': { schema: { type: 'string' } },
  [WORKBOOK_TYPE]: { schema: { type: 'string', format: 'binary' } },
});

/** The OpenAPI path item. `refusals` are the responses that all operations share. */
export function tablePathItem(schemaOf: (field: Field) => object, refusals: object): object {
  const { properties = {} } = asField(TableRequest);
  const parameters = Object.entries(properties).map(([name, { description, ...schema }]) => ({
    name,
    in: 'query',
    description,
    required: false,
    schema,
    example: EXAMPLE[name],
  }));
  const header = {
    description:
      'A JSON list of {code, message}. A warning that arises after the headers is in the error cell of its row.',
    schema: { type: 'string' },
  };
  return {
    post: {
      operationId: 'convertTable',
      summary: 'Convert columns of a table.',
      parameters,
      requestBody: {
        description:
          'CSV, space-aligned text, JSON Lines or an xlsx workbook of up to 1 GiB, with rows of up to 1 MiB. Its content type does not matter.',
        required: true,
        content: contents('trip,distance\nhome,12.5\n'),
      },
      responses: {
        200: {
          description:
            'The same table in the same format, with the columns "<column> (<unit>)" and "error" added. With `preview`, JSON.',
          headers: { [WARNINGS_HEADER]: header },
          content: {
            ...contents('trip,distance,distance (km),error\nhome,12.5,20.1168,\n'),
            'application/json': { schema: schemaOf(asField(TablePreview)) },
          },
        },
        ...refusals,
      },
    },
  };
}
