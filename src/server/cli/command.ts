import { either } from '../../core/base/errors.js';
import type { Field } from '../../schema/json-schema.js';
import { type CommandLine, type Flags, flagOf, parseCommandLine } from './flags.js';
import { columns, wrapped } from './layout.js';
import { EXIT } from './report.js';

export interface Command {
  /** What --help says above the flags. */
  readonly usage: string;
  readonly flags: Flags;
  run(line: CommandLine): Promise<number>;
}

const DESCRIPTION_WIDTH = 66;

export const CONFIG_FLAG: Flags = {
  config: { type: 'string', description: 'The configuration file; ETALON_CONFIG, or else the shipped example.' },
};

/** The configuration file that the command line or the environment names. */
export const configPath = (flag: unknown): string | undefined =>
  `${flag ?? process.env.ETALON_CONFIG ?? ''}` || undefined;

/** Makes a function from arguments to an exit code, which also answers --help. */
export function command({ usage, flags, run }: Command): (args: string[]) => Promise<number> {
  return async (args) => {
    if (!args.includes('--help') && !args.includes('-h')) return run(parseCommandLine(args, flags));
    console.log(`Usage: ${usage}\n\nFlags:\n${columns(Object.entries(flags).flatMap(helpRows))}`);
    return EXIT.done;
  };
}

function helpRows([name, { type, description = '', enum: choices, items }]: [string, Field]): string[][] {
  const operand = type === 'boolean' ? '' : type === 'integer' ? ' N' : ' TEXT';
  const allowed = choices ?? items?.enum;
  const notes = [description, allowed && `One of ${either(allowed)}.`, type === 'array' && 'Repeat it for more.'];
  const lines = wrapped(notes.filter(Boolean).join(' '), DESCRIPTION_WIDTH);
  return lines.map((line, index) => [index === 0 ? `  ${flagOf(name)}${operand}` : '', line]);
}
