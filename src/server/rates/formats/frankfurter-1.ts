import type { RateFormat } from '../format.js';
import type { JsonRecord } from '../syntax/json.js';

/** `{amount, base, date, rates}`, or a time series whose `rates` are grouped by date. */
export const frankfurter1: RateFormat<JsonRecord> = {
  recognise({ groups }) {
    if (!groups.has('rates')) return undefined;
    return function* ({ fields, groups }) {
      const [base = '', amount, date = ''] = ['base', 'amount', 'date'].map((key) => fields.get(key)?.text);
      for (const { line, key, parent, text } of groups.get('rates') ?? []) {
        yield { line, date: /\d/.test(parent) ? parent : date, base, quote: key, rate: text, amount };
      }
    };
  },
};
