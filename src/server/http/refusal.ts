import { type Problem, type ProblemCode, problem } from '../../schema/problem.js';

/** A refusal that comes from the service and not from the core, with the headers that go with it. */
export class Refusal extends Error {
  readonly problem: Problem;
  readonly headers: Readonly<Record<string, string>>;

  constructor(code: ProblemCode, detail: string, more: { status?: number; headers?: Refusal['headers'] } = {}) {
    super(detail);
    this.problem = problem(code, detail, more.status);
    this.headers = more.headers ?? {};
  }
}

export const overloaded = () =>
  new Refusal('OVERLOADED', 'The service has more work than it can hold. Try again in a moment.', {
    headers: { 'retry-after': '1' },
  });

/** Nobody reads this one. It ends the work, and 499 is what proxies log for it. */
export const clientLeft = () => new Refusal('INVALID_REQUEST', 'The client closed the connection.', { status: 499 });

export const tooSlow = (seconds: number) =>
  new Refusal('REQUEST_TIMEOUT', `The request did not arrive within ${seconds} s. Send it faster, or in parts.`, {
    headers: { connection: 'close' },
  });
