import { type RateFormat, refuse } from '../format.js';
import type { JsonRecord } from '../syntax/json.js';

/** A list of `{date, base, quote, rate}`. */
export const frankfurter2: RateFormat<JsonRecord> = {
  recognise({ fields }) {
    if (!fields.has('quote') && !fields.has('rate')) return undefined;
    return ({ fields }) => {
      const [date = '', base = '', quote = '', amount] = ['date', 'base', 'quote', 'amount'].map(
        (key) => fields.get(key)?.text,
      );
      const { line, text } = fields.get('rate') ?? refuse('An item has no "rate"', [...fields.values()][0]?.line);
      return [{ line, date, base, quote, rate: text, amount }];
    };
  },
};
