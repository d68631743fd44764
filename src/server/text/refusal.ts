import { type Problem, problem } from '../../schema/problem.js';
import type { ProblemCode } from '../../schema/problem-types.js';

/** A refusal that comes from the service and not from the core, with the headers that go with it. */
export class Refusal extends Error {
  constructor(
    readonly problem: Problem,
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(problem.detail);
  }
}

export const refusal = (code: ProblemCode, detail: string, status?: number, headers?: Refusal['headers']) =>
  new Refusal(problem(code, detail, status), headers);

export const overLimit = (detail: string) => refusal('LIMIT_EXCEEDED', detail);

const BUSY = 'The service has more work than it can hold. Try again in a moment.';
export const overloaded = () => refusal('OVERLOADED', BUSY, 503, { 'retry-after': '1' });

/** It ends the work of a request whose client has gone. 499 is what proxies log for that. */
export const clientLeft = () => refusal('INVALID_REQUEST', 'The client closed the connection.', 499);

export function tooSlow(seconds: number, fault = 'The request did not arrive within'): Refusal {
  return refusal('REQUEST_TIMEOUT', `${fault} ${seconds} s. Send it faster, or in parts.`, 408, {
    connection: 'close',
  });
}
