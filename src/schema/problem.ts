import type { Static } from '@sinclair/typebox';
import type { EtalonError } from '../core/base/errors.js';
import type { ProblemShape } from './problem-shape.js';
import { PROBLEM_TYPES, type ProblemCode } from './problem-types.js';

export type Problem = Static<typeof ProblemShape>;

export const problemPath = (code: ProblemCode): string => `/problems/${code.toLowerCase().replaceAll('_', '-')}`;

export function problem(code: ProblemCode, detail: string, status: number = PROBLEM_TYPES[code].status): Problem {
  return { type: problemPath(code), title: PROBLEM_TYPES[code].title, status, detail, code };
}

/** The same problem from a service that is mounted under `prefix`. */
export const mounted = (body: Problem, prefix: string): Problem => ({ ...body, type: prefix + body.type });

export function problemOf({ code, message, field, span, suggestions }: EtalonError, prefix = ''): Problem {
  return {
    ...mounted(problem(code, message), prefix),
    ...(field && { field }),
    ...(span && { span }),
    ...(suggestions && { suggestions }),
  };
}
