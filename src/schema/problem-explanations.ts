import type { ProblemCode } from './problem-types.js';

/** What a problem's `type` leads to. */
export const PROBLEM_EXPLANATIONS: Readonly<Record<ProblemCode, string>> = {
  INVALID_REQUEST: 'A parameter is missing, unknown, of the wrong type, or at odds with another.',
  INVALID_NUMBER: 'The value is not a number in any accepted spelling.',
  SYNTAX_ERROR: 'A unit or a formula breaks the grammar at the span.',
  UNKNOWN_UNIT: 'A name is no unit, constant, substance or definition. The suggestions hold the nearest ones.',
  UNKNOWN_FUNCTION: 'A name before a bracket is not in the fixed list of functions.',
  AMBIGUOUS_INPUT: 'The input has two real readings, or `strict` forbids assuming one. The suggestions hold them.',
  DIMENSION_MISMATCH: 'Two quantities measure different dimensions, and nothing allowed bridges them.',
  KIND_MISMATCH: 'Two units share a dimension and measure different things, as the gray and the sievert do.',
  AFFINE_MISUSE:
    'A reading on a scale, such as 20 °C or 10 dBm, was added to another, scaled, or taken for a difference.',
  IMPLICIT_CONVERSION: 'Under `strict`, a sum or comparison has operands in unlike units.',
  OUT_OF_RANGE: "A value is below absolute zero, divides by zero, or lies outside a function's domain.",
  INEXACT_RESULT: 'Under `lossless`, the result would have to be rounded.',
  RATE_UNAVAILABLE: 'No source has both currencies in the period, or on the day or within its `lookBack`.',
  LIMIT_EXCEEDED: 'The request is larger, or takes more work, than the service accepts.',
  UNAUTHORIZED: 'This service needs an API key, as a bearer token or in X-API-Key.',
  REQUEST_TIMEOUT: 'The client took too long to send its request.',
  RATE_LIMITED: 'The client has used up its requests for this minute.',
  OVERLOADED: 'The service is busy. The same request may pass after Retry-After.',
  PERSISTED_QUERY_NOT_FOUND:
    'This replica does not know the hash of a GraphQL query. Send the query itself together with its hash.',
  INTERNAL_ERROR: 'The service has a fault. The request was not the cause, and the log has the details.',
};
