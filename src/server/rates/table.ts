import { setImmediate as nextTurn } from 'node:timers/promises';
import { RateTable } from '../../core/money/rate-table.js';
import type { RateSheet } from './sheet.js';

/** Builds the core's table in a turn of its own. */
export async function tableOf(sheet: RateSheet): Promise<RateTable> {
  await nextTurn();
  return new RateTable(sheet.quotations());
}
