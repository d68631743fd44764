import { units } from '../../core/index.js';
import { UnitsRequest } from '../../schema/requests.js';
import { printable } from '../text/printable.js';
import { columns } from './layout.js';
import { operationCommand } from './operation.js';

export const unitsCommand = operationCommand({
  usage: `etalon units [words] [flags]

Lists each unit's symbol, name, dimension and definition. Without --limit, it lists all that match.

Examples:
  etalon units nautical
  etalon units --compatible-with psi`,
  request: UnitsRequest,
  withoutFlag: ['q', 'cursor'],
  fieldsOf: ({ operands }) => ({ q: operands.join(' ') }),
  run: (registry, request) => units(registry, { limit: Infinity, ...request }),
  show({ items, total }) {
    const rows = items.map(({ symbol, name, dimension, definition }) => [symbol, name, dimension, definition]);
    if (total === 0) console.error('No unit matches. Try fewer letters, or fewer flags.');
    else console.log(columns(rows.map((row) => row.map(printable))));
    if (items.length < total) console.error(`These are ${items.length} of ${total}.`);
  },
});
