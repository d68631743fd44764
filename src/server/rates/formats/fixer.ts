import { type RateFormat, refuse } from '../format.js';
import type { JsonRecord } from '../syntax/json.js';
import { frankfurter1 } from './frankfurter-1.js';

/** `{success, timestamp, base, date, rates}`. A failure comes with status 200 and `success: false`. */
export const fixer: RateFormat<JsonRecord> = {
  recognise(record) {
    const success = record.fields.get('success')?.text;
    if (success === undefined) return undefined;
    if (success !== 'false') return record.fields.has('date') ? frankfurter1.recognise(record) : undefined;
    // The prose in `info` may repeat the key, so only the error's code and type are passed on.
    const reasons = (record.groups.get('error') ?? []).filter(({ key }) => key === 'code' || key === 'type');
    return refuse(['The provider answered "success": false', ...reasons.map(({ text }) => text)].join(', '));
  },
};
