import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { destination, type Logger, pino } from 'pino';

const BATCH_MS = 20;
const BATCH_LENGTH = 12 * 1024;
/** If nothing reads the log, lines beyond this are dropped, so that the service neither stalls nor grows. */
const MOST_UNWRITTEN = 16 * 1024 * 1024;
const CLOSING_MS = 2000;

export interface ServiceLog {
  readonly logger: Logger;
  /** Resolves when every line is written. */
  close(): Promise<void>;
}

/** JSON lines on standard output, written in batches and off the event loop. */
export function openLog(level: string): ServiceLog {
  const output = destination({ dest: 1, sync: false, maxLength: MOST_UNWRITTEN });
  let batch = '';
  let isClosed = false;
  const flush = () => {
    if (batch && !isClosed) output.write(batch);
    batch = '';
  };
  const write = (line: string) => {
    if (!batch) setTimeout(flush, BATCH_MS);
    batch += line;
    if (batch.length >= BATCH_LENGTH) flush();
  };
  // A full disk is no reason to stop converting.
  output.on('error', () => undefined);
  // This runs before pino's own listener, which writes what is left.
  process.prependListener('exit', flush);
  return {
    logger: pino({ level }, { write }),
    async close() {
      flush();
      isClosed = true;
      const closed = once(output, 'close').catch(() => undefined);
      output.end();
      await Promise.race([closed, sleep(CLOSING_MS, undefined, { ref: false })]);
      // Or pino would retry for ever, on exit, to write to a pipe that nobody reads.
      output.destroy();
    },
  };
}
