import { dayAt, writeDay } from '../../../core/money/days.js';
import type { RateFormat } from '../format.js';
import type { JsonRecord } from '../syntax/json.js';

/** `{timestamp, base, rates}`. The day is that of the Unix timestamp, in UTC. */
export const openExchangeRates: RateFormat<JsonRecord> = {
  recognise({ fields, groups }) {
    if (!fields.has('timestamp') || fields.has('date') || !groups.has('rates')) return undefined;
    return function* ({ fields, groups }) {
      const [base = '', timestamp = '', amount] = ['base', 'timestamp', 'amount'].map((key) => fields.get(key)?.text);
      const date = /^\d{9,10}(?:\.\d+)?$/.test(timestamp) ? writeDay(dayAt(Number(timestamp) * 1000)) : timestamp;
      for (const { line, key, text } of groups.get('rates') ?? [])
        yield { line, date, base, quote: key, rate: text, amount };
    };
  },
};
