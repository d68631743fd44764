import type { ErrorCode } from '../core/base/errors.js';

interface ProblemType {
  readonly status: number;
  readonly title: string;
}

const refusal = (title: string, status = 422): ProblemType => ({ status, title });

export const PROBLEM_TYPES = {
  INVALID_REQUEST: refusal('Invalid request', 400),
  INVALID_NUMBER: refusal('Invalid number'),
  SYNTAX_ERROR: refusal('Syntax error'),
  UNKNOWN_UNIT: refusal('Unknown unit'),
  UNKNOWN_FUNCTION: refusal('Unknown function'),
  AMBIGUOUS_INPUT: refusal('Ambiguous input'),
  DIMENSION_MISMATCH: refusal('Dimension mismatch'),
  KIND_MISMATCH: refusal('Kind mismatch'),
  AFFINE_MISUSE: refusal('Misuse of a reading'),
  IMPLICIT_CONVERSION: refusal('Implicit conversion'),
  OUT_OF_RANGE: refusal('Out of range'),
  INEXACT_RESULT: refusal('Inexact result'),
  RATE_UNAVAILABLE: refusal('Rate unavailable'),
  LIMIT_EXCEEDED: refusal('Limit exceeded'),
  UNAUTHORIZED: refusal('Unauthorized', 401),
  REQUEST_TIMEOUT: refusal('Request timeout', 408),
  RATE_LIMITED: refusal('Too many requests', 429),
  OVERLOADED: refusal('Overloaded', 503),
  PERSISTED_QUERY_NOT_FOUND: refusal('Persisted query not found', 404),
  INTERNAL_ERROR: refusal('Internal error', 500),
} satisfies Record<ErrorCode, ProblemType> & Record<string, ProblemType>;

export type ProblemCode = keyof typeof PROBLEM_TYPES;

export const PROBLEM_CODES = Object.keys(PROBLEM_TYPES) as ProblemCode[];
