import { performance } from 'node:perf_hooks';

/** An item waits no longer than this for others, plus the one answer that is under way. */
const LONGEST_WAIT_MS = 2;

/** Returns a function that collects items until the event loop has dealt with the others of its turn. */
export function perTurn<Item>(release: (items: Item[]) => void): (item: Item) => void {
  const waiting: Item[] = [];
  let firstAt = 0;
  const releaseAll = () => release(waiting.splice(0));
  return (item) => {
    if (waiting.push(item) === 1) {
      firstAt = performance.now();
      setImmediate(releaseAll);
    } else if (performance.now() - firstAt > LONGEST_WAIT_MS) releaseAll();
  };
}
