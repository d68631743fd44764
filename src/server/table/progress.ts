import { MEBIBYTE } from './source.js';

const CLEAR_LINE = '\r\x1b[K';

export interface Progress {
  readonly bytes: number;
  readonly rows: number;
  readonly failed: number;
}

const counted = (count: number) => count.toLocaleString('en-US');

/** One line of a terminal that is written over and over. On anything else it writes nothing. */
export class ProgressLine {
  private isShown = false;

  constructor(private readonly terminal: Pick<NodeJS.WriteStream, 'isTTY' | 'write'>) {}

  show({ bytes, rows, failed }: Progress, size: number | undefined): void {
    if (!this.terminal.isTTY) return;
    const done = size ? `${Math.floor((100 * bytes) / size)}%` : `${(bytes / MEBIBYTE).toFixed(1)} MiB`;
    this.terminal.write(
      `${CLEAR_LINE}${done}, ${counted(rows)} rows${failed > 0 ? `, ${counted(failed)} failed` : ''}`,
    );
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) this.terminal.write(CLEAR_LINE);
    this.isShown = false;
  }
}
