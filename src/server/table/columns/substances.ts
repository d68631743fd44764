import { quote } from '../../../core/base/errors.js';
import { assumed, type Caveat } from '../../../core/base/warnings.js';
import type { TableRequest } from '../../../schema/table.js';
import type { UnitSpotter } from '../headings/stated-units.js';

/** A column's units: the one that the file states, the one that it is read in, and that of its results. */
interface ColumnUnits {
  readonly stated: string | undefined;
  readonly from: string;
  readonly to: string;
}

/** A label may be added or dropped freely, but a heading shows where that changes what the column is of. */
export function doubtAboutSubstance(
  heading: string,
  units: ColumnUnits,
  { request, spotter }: { request: TableRequest; spotter: UnitSpotter },
): Caveat | undefined {
  const column = quote(heading);
  const [stated, from, to] = [units.stated, units.from, units.to].map((unit) => spotter.labelOf(unit));
  if (stated && !from) {
    return assumed(
      `The file gives ${column} as ${stated}, and \`from\` does not. Leave \`from\` out to follow the file.`,
    );
  }
  if (from) {
    if (to || !request.replace) return undefined;
    return assumed(
      `${column} is still of ${from}, though its new unit does not say so. Put that label into the target.`,
    );
  }
  if (request.substanceColumn !== undefined) return undefined;
  const isBridged = request.substance !== undefined && (to || spotter.compare(units.from, units.to) === 'unlike');
  const taken = isBridged ? spotter.substanceIn(request.substance ?? '') : to;
  const named = taken && spotter.substanceIn(heading);
  // Without `column`, a target takes every column of its dimension, whatever that is of.
  if (!taken || named === taken || (!named && (request.column || isBridged))) return undefined;
  const wayOut = named
    ? `For ${named}, convert it alone with that as \`substance\``
    : 'If it is not, name the columns to convert';
  return assumed(`${column} is taken to be of ${taken}. ${wayOut}.`);
}
