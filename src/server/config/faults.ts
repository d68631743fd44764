import { printable } from '../text/printable.js';

export interface FileFault {
  readonly file: string;
  readonly line?: number | undefined;
  readonly message: string;
}

/** Everything that is wrong with a configuration and its rate files, one `file:line: cause` a line. */
export class ConfigFileError extends Error {
  override readonly name = 'ConfigFileError';
  readonly faults: readonly FileFault[];

  constructor(faults: readonly FileFault[]) {
    super(
      faults.map(({ file, line, message }) => printable(`${file}${line ? `:${line}` : ''}: ${message}`)).join('\n'),
    );
    this.faults = faults;
  }
}
