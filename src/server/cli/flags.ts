import type { TObject } from '@sinclair/typebox';
import { EtalonError, either, quote } from '../../core/base/errors.js';
import { nearest } from '../../core/base/nearest.js';
import type { Field } from '../../schema/json-schema.js';

/** A command's flags by the names of the API: `decimalMark` is typed as `--decimal-mark`. */
export type Flags = Readonly<Record<string, Field>>;

export interface CommandLine {
  readonly operands: readonly string[];
  /** As a query string would carry them, so that `validator(schema, 'query')` checks them. */
  readonly values: Readonly<Record<string, string | string[]>>;
}

/** Node's parseArgs would take -40 and -1ft for flags. Here only `--name` is one, so values may be negative. */
const FLAG = /^--([^=]+)(?:=(.*))?$/s;

export const usageError = (detail: string) => new EtalonError('INVALID_REQUEST', detail);

export const flagOf = (name: string) => `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

/** The fields of a request as flags, but for those that the command takes as operands. */
export function flagsOf(request: TObject, ...operands: string[]): Flags {
  const fields = Object.entries(request.properties as object);
  return Object.fromEntries(fields.filter(([name]) => !operands.includes(name)));
}

export function parseCommandLine(args: readonly string[], flags: Flags): CommandLine {
  const operands: string[] = [];
  const values: Record<string, string | string[]> = {};
  const rest = [...args];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [, typed, attached] = FLAG.exec(word) ?? [];
    if (word === '--') operands.push(...rest.splice(0));
    else if (/^-[a-z]$/i.test(word)) throw usageError(`${word} is not a flag here. --help lists the flags.`);
    else if (typed === undefined) operands.push(word);
    else {
      const name = nameOf(typed, flags);
      const value = attached ?? (flags[name]?.type === 'boolean' ? 'true' : takeValue(name, rest));
      const earlier = values[name];
      if (earlier !== undefined && flags[name]?.type !== 'array') {
        throw usageError(`${flagOf(name)} is given twice. Give it once.`);
      }
      values[name] = earlier === undefined ? value : [earlier, value].flat();
    }
  }
  return { operands, values };
}

function nameOf(typed: string, flags: Flags): string {
  const names = Object.keys(flags);
  const name = names.find((each) => each === typed || flagOf(each) === `--${typed}`);
  if (name) return name;
  const known = names.map((each) => flagOf(each).slice(2));
  const meant = new Set([...nearest(typed, known), ...known.filter((each) => each.startsWith(typed))]);
  const wayOut = meant.size > 0 ? `Did you mean ${either([...meant].map(flagOf))}?` : '--help lists the flags.';
  throw usageError(`${quote(`--${typed}`)} is not a flag here. ${wayOut}`);
}

function takeValue(name: string, rest: string[]): string {
  const value = rest.shift();
  if (value === undefined || FLAG.test(value)) throw usageError(`${flagOf(name)} needs a value. Put one after it.`);
  return value;
}
