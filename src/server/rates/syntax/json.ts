import { Tokenizer, TokenParser } from '@streamparser/json';
import { RateFileError, refuse } from '../format.js';
import { slicesOf } from '../pace.js';

/** A string, number or boolean as it is written. Null is empty text. */
export interface Scalar {
  readonly line: number;
  readonly key: string;
  /** The key of the object that holds it. */
  readonly parent: string;
  readonly text: string;
}

/** A top-level object, or one item of a top-level list. Keys at its top are in lower case. */
export interface JsonRecord {
  readonly fields: Map<string, Scalar>;
  /** Everything inside each nested object, repeated keys included. */
  readonly groups: Map<string, Scalar[]>;
}

const DEEPEST = 16;

/** Keeps a number's digits, which a double would round. */
class LosslessTokenizer extends Tokenizer {
  lastNumber = '';

  protected override parseNumber(digits: string): number {
    this.lastNumber = digits;
    return 0;
  }
}

export async function* jsonRecords(text: string): AsyncGenerator<JsonRecord> {
  const tokenizer = new LosslessTokenizer();
  const parser = new TokenParser({ keepStack: false, separator: '' });
  const recordDepth = /^\s*\[/.test(text) ? 1 : 0;
  const complete: JsonRecord[] = [];
  let record = emptyRecord();
  let line = 1;

  tokenizer.onToken = (token) => parser.write(token);
  parser.onValue = ({ value, key, stack }) => {
    if (stack.length > DEEPEST) refuse('The JSON is nested deeper than any format of rates', line);
    if (stack.length === recordDepth) {
      complete.push(record);
      record = emptyRecord();
    } else if (value === null || typeof value !== 'object') {
      const text = typeof value === 'number' ? tokenizer.lastNumber : String(value ?? '').trim();
      const scalar = { line, key: String(key).trim(), parent: String(stack.at(-1)?.key), text };
      file(scalar, record, stack[recordDepth + 1]?.key);
    }
  };

  try {
    for await (const slice of slicesOf(text)) {
      for (const piece of slice.split(/(?<=\n)/)) {
        tokenizer.write(piece);
        if (piece.endsWith('\n')) line++;
      }
      yield* complete.splice(0);
    }
    tokenizer.end();
    parser.end();
  } catch (error) {
    if (error instanceof RateFileError) throw error;
    refuse('The JSON is broken or cut short: check its commas, quotes and brackets, and remove any comments', line);
  }
}

const emptyRecord = (): JsonRecord => ({ fields: new Map(), groups: new Map() });

function file(scalar: Scalar, { fields, groups }: JsonRecord, group: string | number | undefined): void {
  if (group === undefined) {
    fields.set(scalar.key.toLowerCase(), scalar);
    return;
  }
  const name = String(group).toLowerCase();
  const members = groups.get(name);
  if (members) members.push(scalar);
  else groups.set(name, [scalar]);
}
