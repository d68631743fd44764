import type { Registry } from '../../core/index.js';
import type { ReplyContext } from '../../schema/calls.js';
import { OPERATIONS, type Operation } from '../../schema/operations.js';
import type { ProblemCode } from '../../schema/problem-types.js';
import { validator } from '../../schema/validate.js';
import { overLimit } from '../text/refusal.js';

const LARGEST_REPLY_MIB = 64;
const CHUNK_LENGTH = 64 * 1024;

/** The body of a reply, as either thread hands it to a route. */
export interface Answer {
  readonly body: string | Uint8Array<ArrayBuffer>;
  /** It may change with the rates or the day. */
  readonly isDated: boolean;
  /** The code of each GraphQL error in it. */
  readonly errorCodes?: readonly ProblemCode[];
  /** It is a GraphQL reply without `data`. */
  readonly isRefused?: boolean;
}

/** Each operation with its name and the check of its JSON input. */
export const JSON_OPERATIONS = Object.entries(OPERATIONS).map(([name, operation]) => ({
  name,
  operation,
  check: validator(operation.input, 'json'),
}));

/** Runs the operations of one request, on one snapshot and at one time. */
export class OperationRunner implements ReplyContext {
  isDated = false;
  private characters = 0;

  constructor(
    private readonly registry: Registry,
    private readonly now: number,
    readonly prefix: string,
  ) {}

  run(operation: Operation, input: Record<string, unknown>): Record<string, unknown> {
    const output = operation.run(this.registry, input, this.now, this);
    this.isDated ||= operation.usesRates || 'rates' in output;
    return output;
  }

  count(characters: number): void {
    this.characters += characters;
    checkReplySize(this.characters);
  }
}

function checkReplySize(bytes: number): void {
  if (bytes <= LARGEST_REPLY_MIB * 1024 * 1024) return;
  throw overLimit(`The reply would be larger than ${LARGEST_REPLY_MIB} MiB. Ask for less at a time.`);
}

/** JSON.stringify into bytes outside the heap, counted as they are written. Values below `depth` are written whole. */
export function writeJson(root: unknown, depth: number): Uint8Array<ArrayBuffer> {
  const chunks: Buffer[] = [];
  let [pending, bytes] = ['', 0];
  const flush = () => {
    const chunk = Buffer.from(pending);
    [pending, bytes] = ['', bytes + chunk.length];
    checkReplySize(bytes);
    chunks.push(chunk);
  };
  const write = (before: string, value: unknown, left: number): void => {
    if (pending.length >= CHUNK_LENGTH) flush();
    pending += before;
    if (left === 0 || typeof value !== 'object' || value === null) pending += JSON.stringify(value);
    else if (Array.isArray(value)) {
      for (const [at, item] of value.entries()) write(at > 0 ? ',' : '[', item, left - 1);
      pending += value.length > 0 ? ']' : '[]';
    } else {
      const members = Object.entries(value).filter(([, member]) => member !== undefined);
      for (const [at, [name, member]] of members.entries()) write(`${at > 0 ? ',' : '{'}"${name}":`, member, left - 1);
      pending += members.length > 0 ? '}' : '{}';
    }
  };
  write('', root, depth);
  flush();
  // Buffer.concat may use the shared pool, which cannot be transferred to another thread.
  const whole = new Uint8Array(bytes);
  let at = 0;
  for (const chunk of chunks) at += chunk.copy(whole, at);
  return whole;
}
