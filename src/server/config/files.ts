import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import type { RateTable } from '../../core/money/rate-table.js';
import type { ReadingSettings } from '../../schema/config-outside.js';
import { readRates } from '../rates/read-rates.js';
import { tableOf } from '../rates/table.js';
import { messageOf } from '../text/log.js';

const LARGEST_MIB = 64;
const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EACCES: 'permission is denied',
};

export class UnreadableFileError extends Error {
  override readonly name = 'UnreadableFileError';
}

/** The files of one load: it notes the state that each was read in, and parses only content that is new. */
export class Files {
  private readonly stamps = new Map<string, string>();
  private readonly tables = new Map<string, RateTable>();
  private readonly known: ReadonlyMap<string, RateTable>;

  /** Takes over the tables of earlier loads. */
  constructor(...earlier: readonly Files[]) {
    this.known = new Map(earlier.flatMap(({ tables }) => [...tables]));
  }

  async read(path: string): Promise<Buffer> {
    if (!this.stamps.has(path)) this.stamps.set(path, await stampOf(path));
    try {
      const state = await stat(path);
      if (!state.isFile()) throw new Error('it is not a file');
      if (state.size > LARGEST_MIB * 2 ** 20) throw new Error(`it is larger than ${LARGEST_MIB} MiB`);
      return await readFile(path);
    } catch (error) {
      const cause = error instanceof Error && 'code' in error ? CAUSES[String(error.code)] : undefined;
      throw new UnreadableFileError(`Cannot read ${path}: ${cause ?? messageOf(error)}`);
    }
  }

  async rates(path: string, reading: ReadingSettings): Promise<RateTable> {
    const bytes = await this.read(path);
    const key = createHash('sha256').update(JSON.stringify(reading)).update(bytes).digest('hex');
    const table = this.tables.get(key) ?? this.known.get(key) ?? (await tableOf(await readRates(bytes, reading)));
    this.tables.set(key, table);
    return table;
  }

  /** Empty while every file is as it was read. Otherwise a text that stays the same until one changes again. */
  async changes(): Promise<string> {
    const stamps = await Promise.all(
      [...this.stamps].map(async ([path, asRead]) => {
        const now = await stampOf(path);
        return now === asRead ? '' : `${path} ${now}\n`;
      }),
    );
    return stamps.join('');
  }
}

/** `stat` follows links, so a rename or a swapped symlink shows as another inode. */
function stampOf(path: string): Promise<string> {
  return stat(path, { bigint: true }).then(
    ({ dev, ino, size, mtimeNs, ctimeNs }) => [dev, ino, size, mtimeNs, ctimeNs].join(),
    () => 'unreadable',
  );
}
