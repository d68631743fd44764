import type { Domain } from '../../base/options.js';
import { LAB_CODES } from './analytes.js';

const names = (rows: Record<string, string>) => new Map(Object.entries(rows));

/** What a name, in capitals, means in a trade. */
export const TRADE_NAMES: Partial<Record<Domain, ReadonlyMap<string, string>>> = {
  lab: LAB_CODES,
  energy: names({ OIL: 'crude oil', HFO: 'heavy fuel oil' }),
  water: names({ PHOSPHATE: 'orthophosphate', PO4: 'orthophosphate' }),
};
