import { open } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { EtalonError, quote } from '../../core/errors.js';
import { asField, input } from '../../schema/fields.js';
import { readTableRequest, TableRequest } from '../../schema/table.js';
import { messageOf } from '../config/log.js';
import { openSnapshots } from '../config/snapshots.js';
import { TableConversion } from '../table/conversion.js';
import { ownPace } from '../table/pace.js';
import { ProgressLine } from '../table/progress.js';
import { fileSource, type Source } from '../table/source.js';
import { Spool } from '../table/spool.js';
import { printable } from '../text/printable.js';
import { flagOf, flagsOf, parseCommandLine, usageError } from './flags.js';

const FLAGS = { ...flagsOf(TableRequest), config: asField(input('The configuration file; ETALON_CONFIG by default.')) };
const PROGRESS_MS = 200;

const line = new ProgressLine(process.stderr);

function say(message: string): void {
  line.clear();
  console.error(printable(message));
}

export async function tableCommand(args: string[]): Promise<number> {
  if (args.includes('--help') || args.includes('-h')) {
    console.log('Usage: etalon table FILE --column NAME --to UNIT [flags]\n');
    for (const [name, { description }] of Object.entries(FLAGS))
      console.log(`  ${flagOf(name).padEnd(16)}${description}`);
    return 0;
  }
  try {
    const { operands, values } = parseCommandLine(args, FLAGS);
    const { config = process.env.ETALON_CONFIG || undefined, ...query } = values;
    const [path, another] = operands;
    if (path === undefined || another !== undefined) throw usageError('Give one CSV file, or - for standard input.');
    const request = readTableRequest(query);
    const log = {
      info() {},
      warn: (_: object, text: string) => say(text),
      error: (_: object, text: string) => say(text),
    };
    const snapshots = await openSnapshots({ path: config?.toString(), log });
    await snapshots.close();
    const conversion = new TableConversion(request, {
      registry: snapshots.current,
      now: Date.now(),
      pace: ownPace(),
      warn({ code, message }) {
        say(`${code}: ${message}`);
        return true;
      },
    });
    await withSource(path, (source) => write(conversion, source));
    const { rows, failed } = conversion.progress;
    if (failed > 0) say(`${failed} of ${rows} rows could not be converted. Their error cells say why.`);
    return 0;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') return 0;
    say(error instanceof EtalonError ? `${error.code}: ${error.message}` : messageOf(error));
    return error instanceof EtalonError && error.code === 'INVALID_REQUEST' ? 2 : 1;
  }
}

/** A plain file is read where it lies. A pipe cannot be read twice, so it is spooled. */
async function withSource(path: string, use: (source: Source) => Promise<void>): Promise<void> {
  const unreadable = (reason: string) => new Error(`Cannot read ${quote(path)}: ${reason}. Give a CSV file.`);
  const file =
    path === '-'
      ? undefined
      : await open(path).catch(({ code }) =>
          Promise.reject(unreadable(code === 'ENOENT' ? 'it does not exist' : code)),
        );
  try {
    const stats = await file?.stat();
    if (stats?.isDirectory()) throw unreadable('it is a folder');
    if (file && stats?.isFile()) return await use(fileSource(file, stats.size));
    const stream = file?.createReadStream() ?? process.stdin;
    const spool = new Spool(stream);
    await use(spool).finally(() => {
      stream.destroy();
      return spool.close();
    });
  } finally {
    await file?.close();
  }
}

async function write(conversion: TableConversion, source: Source): Promise<void> {
  // Rows that go to the terminal are their own progress, and the line would garble them.
  const ticker = setInterval(() => process.stdout.isTTY || line.show(conversion.progress, source.size), PROGRESS_MS);
  let hasBegun = false;
  let failure: unknown;
  async function* chunks() {
    try {
      for await (const chunk of conversion.run(source)) {
        hasBegun = true;
        yield chunk;
      }
    } catch (error) {
      failure = error;
      if (hasBegun)
        yield conversion.lastWords(error instanceof EtalonError ? error.code : 'INTERNAL_ERROR', messageOf(error));
    }
  }
  try {
    await pipeline(chunks, process.stdout, { end: false });
  } finally {
    clearInterval(ticker);
    line.clear();
  }
  if (failure) throw failure;
}
