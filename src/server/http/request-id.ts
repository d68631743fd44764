import { randomBytes } from 'node:crypto';
import { DIGIT_PAIRS } from './base36.js';

const LONGEST = 128;
const UNSAFE = /[^\w.:;=+/@|-]/g;

const newPrefix = () => `${randomBytes(9).toString('base64url')}-`;

let prefix = newPrefix();
let next = 0;

/** The client's own id, made safe for headers and logs, or else a new one that is unique across replicas. */
export function requestId(given: string | string[] | undefined): string {
  if (given) return `${given}`.slice(0, LONGEST).replace(UNSAFE, '_');
  if (next === DIGIT_PAIRS.length) [prefix, next] = [newPrefix(), 0];
  return prefix + DIGIT_PAIRS[next++];
}
