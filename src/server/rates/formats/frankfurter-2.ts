import type { RateFormat } from '../format.js';
import type { JsonRecord } from '../syntax/json.js';

/** A list of `{date, base, quote, rate}`. */
export const frankfurter2: RateFormat<JsonRecord> = {
  recognise({ fields }) {
    if (!fields.has('quote') || !fields.has('base')) return undefined;
    return ({ fields }) => {
      const rate = fields.get('rate');
      if (!rate) return [];
      const text = (key: string) => fields.get(key)?.text ?? '';
      const { line } = rate;
      return [
        { line, date: text('date'), base: text('base'), quote: text('quote'), rate: rate.text, amount: text('amount') },
      ];
    };
  },
};
