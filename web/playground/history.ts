import { isRefusal, listRates, type Result } from './api.js';
import { chartOf } from './chart.js';
import { addSwitch, byId, element } from './dom.js';
import { Latest } from './latest.js';

const DAY = 86_400_000;
const RANGES = { Month: 31, Year: 366, '10 years': 3653 };

interface Pair {
  readonly base: string;
  readonly quote: string;
  readonly source: string;
  readonly date: string;
}

/** The two currencies of a result, with its own as the quote. A cross rate lists two legs from a third currency. */
function pairIn({ rates = [], unit }: Result): Pair | undefined {
  const [first, second] = rates;
  if (!first || rates.length > 2) return undefined;
  const [one, other] = second ? [first.quote, second.quote] : [first.base, first.quote];
  const [base, quote] = unit.includes(one) ? [other, one] : [one, other];
  return { base, quote, source: first.source, date: first.date };
}

/** Returns the function that shows the history of a result's currency pair, and hides the panel if it has none. */
export function createHistory(): (result?: Result) => void {
  const panel = byId('history', HTMLElement);
  const chart = byId('history-chart', HTMLElement);
  const loading = new Latest();
  let pair: Pair | undefined;
  let days = RANGES.Year;

  const load = ({ base, quote, source, date }: Pair) =>
    loading.run(async (signal) => {
      const start = new Date(Date.parse(date) - days * DAY).toISOString().slice(0, 10);
      const reply = await listRates({ base, quotes: quote, source, start, end: date }, signal);
      byId('history-title', HTMLElement).textContent = `${base} in ${quote}, from ${source}`;
      chart.replaceChildren(
        isRefusal(reply) ? element('p', { className: 'quiet' }, reply.detail) : chartOf(reply.items),
      );
      panel.hidden = false;
    });

  addSwitch(byId('history-ranges', HTMLElement), ['Month', 'Year', '10 years'], 'Year', (range) => {
    days = RANGES[range];
    if (pair) load(pair);
  });

  return (result) => {
    const next = result && pairIn(result);
    if (JSON.stringify(next) === JSON.stringify(pair)) return;
    pair = next;
    if (pair) return load(pair);
    loading.cancel();
    panel.hidden = true;
  };
}
